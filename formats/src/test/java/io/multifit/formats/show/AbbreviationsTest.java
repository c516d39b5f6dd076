package io.multifit.formats.show;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AbbreviationsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s/src/test/java/com/example/platform/integration/%sTest.java",
        "packages/platform/services/%s/src/%s/components/__tests__/index.test.tsx",
        "C:\\Users\\shared\\Documents\\archive\\%s\\%s\\final version\\export of everything.zip",
        "com.example.platform.integration.%s.AbstractRepository%sIntegrationSmokeTest"
      })
  void namesKeepThePartsThatDiffer(String shape) {
    List<String> names = new ArrayList<>(List.of("README"));
    for (String first : List.of("billing", "search")) {
      for (String second : List.of("Read", "Write")) {
        names.add(shape.formatted(first, second));
      }
    }
    Abbreviations abbreviations = new Abbreviations(names);
    List<String> shown = names.stream().map(name -> abbreviations.fit(name, 24)).toList();
    assertEquals(names.size(), shown.stream().distinct().count(), shown::toString);
    assertTrue(shown.stream().allMatch(name -> Visible.width(name) <= 24), shown::toString);
    assertTrue(shown.get(4).contains("search") && shown.get(4).contains("Write"), shown::toString);
  }

  @Test
  void noMoreIsLeftOutThanNeeded() {
    Abbreviations abbreviations = new Abbreviations(List.of("var/log/app/a", "var/log/app/b"));
    assertEquals("var/log/app/a", abbreviations.fit("var/log/app/a", 13));
    assertEquals("…log/app/a", abbreviations.fit("var/log/app/a", 12));
    assertEquals("…a", abbreviations.fit("var/log/app/a", 2));
  }

  @Test
  void aNameThatSharesNothingLosesItsMiddle() {
    assertEquals("abc…uvwxyz", new Abbreviations(List.of()).fit("abcdefghijklmnopqrstuvwxyz", 10));
  }
}
