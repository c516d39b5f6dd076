package com.example.store;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;

class TreeStoreTest extends StoreContract {
  @BeforeAll
  static void connect() throws InterruptedException {
    Thread.sleep(150); // Stands for starting a database.
  }

  @Override
  Map<String, Integer> store() {
    return new TreeMap<>();
  }
}
