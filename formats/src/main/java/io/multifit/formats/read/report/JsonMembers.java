package io.multifit.formats.read.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.multifit.formats.InputException;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object with only those keys, at any depth, that its reader wants. The rest, which may be
 * all of a run's output and coverage, is never held.
 */
final class JsonMembers {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimits.NESTING)
                  .maxStringLength(InputLimits.LINE)
                  .build())
          .build();

  private final Origin origin;
  private final long line;
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, List<JsonMembers>> objects = new HashMap<>();

  /** Reads the object at which the parser stands. */
  private JsonMembers(JsonParser json, Predicate<String> keys, Origin origin, long linesBefore)
      throws IOException {
    this.origin = origin;
    line = linesBefore + json.currentTokenLocation().getLineNr();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (!keys.test(key) || value == JsonToken.VALUE_NULL) {
        json.skipChildren();
      } else if (value == JsonToken.START_OBJECT) {
        objects.put(key, List.of(new JsonMembers(json, keys, origin, linesBefore)));
      } else if (value == JsonToken.START_ARRAY) {
        List<JsonMembers> elements = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          if (json.currentToken() == JsonToken.START_OBJECT) {
            elements.add(new JsonMembers(json, keys, origin, linesBefore));
          }
          json.skipChildren();
        }
        objects.put(key, elements);
      } else {
        texts.put(key, json.getText());
      }
    }
  }

  /** Reads a file that is one object. */
  static JsonMembers ofFile(Source source, Predicate<String> keys) throws IOException {
    return read(FACTORY.createParser(source.text()), keys, source.origin(), 0);
  }

  /** Reads a line that is one object. */
  static JsonMembers ofLine(String text, Predicate<String> keys, Origin origin, long line)
      throws IOException {
    return read(FACTORY.createParser(text), keys, origin, line - 1);
  }

  /** Returns the keys of the members that are texts or numbers, after refusing any other. */
  Set<String> plainKeys() {
    if (!objects.isEmpty()) {
      throw origin.error(
          line, "the object holds more than names and times: name its format with --input-format");
    }
    return texts.keySet();
  }

  /** Returns a member as text, which is empty if it is missing. */
  String text(String key) {
    return texts.getOrDefault(key, "");
  }

  /** Returns a member that must be there as text. */
  String required(String key) {
    if (Text.trim(text(key)).isEmpty()) {
      throw missing(key);
    }
    return text(key);
  }

  /** Returns a member as a time, in the unit that the file has, or null if it is unknown. */
  @Nullable BigDecimal time(String key) {
    return texts.containsKey(key) ? Seconds.parse(text(key), origin, line) : null;
  }

  /** Returns the objects in an array, or the one object, under a key that may be missing. */
  List<JsonMembers> objects(String key) {
    return objects.getOrDefault(key, List.of());
  }

  /** Returns the objects under a key that must be there. */
  List<JsonMembers> requiredObjects(String key) {
    if (!objects.containsKey(key)) {
      throw missing(key);
    }
    return objects(key);
  }

  private InputException missing(String key) {
    return origin.error(
        line,
        "an object of the report lacks "
            + Text.quote(key)
            + ": mend it, or name its real format with --input-format");
  }

  private static JsonMembers read(
      JsonParser json, Predicate<String> keys, Origin origin, long linesBefore) throws IOException {
    try {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        JsonMembers object = new JsonMembers(json, keys, origin, linesBefore);
        if (json.nextToken() == null) {
          return object;
        }
      }
      throw origin.error(
          linesBefore + json.currentLocation().getLineNr(),
          "this is not one JSON object: have the tool write each report to a file of its own");
    } catch (JsonProcessingException e) {
      throw new InputException(
          origin.at(linesBefore + json.currentLocation().getLineNr())
              + ": this is not valid JSON, or is past a limit: check that the report was written to"
              + " its end, with no other output in it",
          e);
    } finally {
      json.close();
    }
  }
}
