package com.example.store;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;

class TreeStoreTest extends StoreContract {
  @BeforeAll
  static void connect() throws InterruptedException {
    start(150);
  }

  @Override
  Map<String, Integer> store() {
    return new TreeMap<>();
  }
}
