package com.example.store;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;

class HashStoreTest extends StoreContract {
  @BeforeAll
  static void connect() throws InterruptedException {
    Thread.sleep(250); // Stands for starting a database.
  }

  @Override
  Map<String, Integer> store() {
    return new HashMap<>();
  }
}
