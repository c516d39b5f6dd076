package com.example.store;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;

class LinkedStoreTest extends StoreContract {
  @BeforeAll
  static void connect() throws InterruptedException {
    start(100);
  }

  @Override
  Map<String, Integer> store() {
    return new LinkedHashMap<>();
  }
}
