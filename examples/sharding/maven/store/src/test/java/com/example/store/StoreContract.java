package com.example.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

abstract class StoreContract {
  abstract Map<String, Integer> store();

  @Test
  void keepsAValue() {
    Map<String, Integer> store = store();
    store.put("tea", 2);
    assertEquals(2, store.get("tea"));
  }

  @Nested
  class WhenEmpty {
    @Test
    void findsNothing() {
      assertNull(store().get("tea"));
    }
  }
}
