package io.multifit.formats.vocabulary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.multifit.formats.InputException;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.Workload;
import io.multifit.formats.read.size.HeadingWords;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Every row of the table, through the reader. */
class VocabularyTest {
  private static List<String> words(Role role, String strength) {
    List<String> words = new ArrayList<>();
    for (String line : Vocabulary.TABLE.split("\n", 0)) {
      List<String> row = List.of(line.split(" ", -1));
      if (List.of(row.get(0).split(",", -1)).contains(role.name()) && row.get(1).equals(strength)) {
        words.addAll(row.subList(2, row.size()));
      }
    }
    return words;
  }

  private static Workload table(String text) {
    return Workload.read(
        List.of(Path.of("-")),
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        ReadOptions.defaults());
  }

  @Test
  void eachWordHasARoleOnceAndCanBeFound() {
    for (Role role : Role.values()) {
      List<String> all = new ArrayList<>(words(role, "sure"));
      all.addAll(words(role, "hint"));
      assertFalse(all.isEmpty(), role.name());
      assertEquals(all.size(), new HashSet<>(all).size(), role.name());
      for (String word :
          role == Role.PLACEHOLDER || role == Role.NO || role == Role.YES
              ? List.<String>of()
              : all) {
        String heading =
            word.toUpperCase(Locale.ROOT).length() == word.length()
                ? word.toUpperCase(Locale.ROOT)
                : word;
        assertTrue(HeadingWords.means(heading, role) != HeadingWords.suggests(heading, role), word);
      }
    }
  }

  @Test
  void noWordForSizesLosesToACost() {
    List<String> sizes = new ArrayList<>(words(Role.SIZE, "sure"));
    sizes.addAll(words(Role.TIME, "sure"));
    sizes.addAll(words(Role.MASS, "sure"));
    sizes.addAll(List.of("lengths", "Länge", "longueur"));
    for (String word : sizes) {
      String message =
          assertThrows(
                  InputException.class,
                  () -> table("name," + word + ",cost\na,700,3\nb,900,4"),
                  word)
              .getMessage();
      assertTrue(message.contains("several columns"), message);
      assertEquals(
          Optional.of(word),
          table("name,other," + word + "\na,3,700\nb,5,900").reading().sizeColumn());
    }
  }

  @Test
  void eachWordForQuantitiesMakesCopies() {
    for (String word : words(Role.QUANTITY, "sure")) {
      assertEquals(3, table("name,length," + word + "\na,700,3").jobs(), word);
    }
  }

  @Test
  void eachWordForNamesGoesBeforeAMaterialsName() {
    for (String word : words(Role.NAME, "sure")) {
      assertEquals(
          Optional.of("leg"),
          table("No.,Material name," + word + ",length\nA,oak,leg,700").name(0),
          word);
    }
  }

  @Test
  void noIdOrAttributeIsTakenForTheSizes() {
    List<String> others = new ArrayList<>(words(Role.ID, "sure"));
    others.addAll(words(Role.ATTRIBUTE, "sure"));
    others.addAll(words(Role.ATTRIBUTE, "hint"));
    for (String word : others) {
      assertEquals(
          Optional.of("score"),
          table("name," + word + ",score\na,7,5\nb,3,9").reading().sizeColumn(),
          word);
    }
  }
}
