package com.example.cart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@DisplayName("A cart")
class CartTest {
  private final List<String> items = new ArrayList<>();

  @Test
  void startsEmpty() {
    assertEquals(0, items.size());
  }

  @Nested
  class AfterAdding {
    @Test
    void holdsTheItem() {
      items.add("tea");
      assertEquals(List.of("tea"), items);
    }
  }
}
