package com.example.store;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;

class LinkedStoreTest extends StoreContract {
  @BeforeAll
  static void connect() throws InterruptedException {
    Thread.sleep(100); // Stands for starting a database.
  }

  @Override
  Map<String, Integer> store() {
    return new LinkedHashMap<>();
  }
}
