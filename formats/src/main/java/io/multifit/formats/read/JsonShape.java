package io.multifit.formats.read;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.multifit.formats.read.size.HeadingWords;
import io.multifit.formats.read.size.SizeParser;
import io.multifit.formats.vocabulary.Role;
import io.multifit.formats.vocabulary.Vocabulary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where the jobs are in a JSON text, going by the members of its first value. */
final class JsonShape {

  /** A value with more members than this is no single job. */
  private static final int MOST_MEMBERS = 300;

  private final List<String> arrays = new ArrayList<>();
  private boolean onlyObjects = true;
  private boolean holdsRows;
  private boolean hasSize;
  private boolean hasName;
  private boolean sequence;

  /** Takes a parser of the text's beginning. */
  JsonShape(JsonParser head) throws IOException {
    try {
      JsonToken first = head.nextToken();
      boolean object = first == JsonToken.START_OBJECT;
      int members = 0;
      for (JsonToken token = head.nextToken();
          token != null && !token.isStructEnd();
          token = head.nextToken()) {
        if (token != JsonToken.FIELD_NAME) {
          if (members++ == MOST_MEMBERS || (!object && token.isStructStart())) {
            return;
          }
          see(head, object ? head.currentName() : "name");
        }
      }
      boolean more = head.nextToken() == first;
      sequence = hasSize && (object ? more || (hasName && arrays.isEmpty()) : more && hasName);
    } catch (JsonProcessingException e) {
      // The first value is longer than the head, or faulty, which reading it will report.
    }
  }

  private void see(JsonParser head, String key) throws IOException {
    JsonToken token = head.currentToken();
    onlyObjects &= token == JsonToken.START_OBJECT;
    if (token == JsonToken.START_ARRAY) {
      arrays.add(key);
      JsonToken element = head.nextToken();
      holdsRows = element != null && element.isStructStart();
      for (; element != null && element != JsonToken.END_ARRAY; element = head.nextToken()) {
        head.skipChildren();
      }
    } else if (token.isScalarValue()) {
      boolean size = SizeParser.isAmount(head.getText());
      hasSize |= size;
      hasName |= !size && token == JsonToken.VALUE_STRING && HeadingWords.nameRank(key) == 2;
    }
    head.skipChildren();
  }

  /** Returns whether the first value is one job, as each line of JSON Lines is. */
  boolean isSequence() {
    return sequence;
  }

  /** Returns whether the jobs are objects with their names for keys. */
  boolean isKeyed() {
    return onlyObjects;
  }

  /** Returns whether the array under a key is the jobs: the key is a usual one, or the only one. */
  boolean holdsJobs(String key) {
    return isUsual(key) || (arrays.equals(List.of(key)) && (holdsRows || !hasSize));
  }

  private static boolean isUsual(String key) {
    return Vocabulary.means(key.toLowerCase(Locale.ROOT), Role.JOBS);
  }
}
