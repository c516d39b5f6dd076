package io.multifit.formats.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.multifit.formats.InputException;
import io.multifit.formats.Note;
import io.multifit.formats.ReadOptions;
import io.multifit.formats.read.size.Jobs;
import io.multifit.formats.read.size.SizeColumn;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import io.multifit.formats.read.table.JsonRows;
import io.multifit.formats.read.table.TableReader;
import io.multifit.formats.read.table.TableRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads an array of sizes, an array of objects, an object from names to sizes, or an object that
 * holds such an array under a key such as "jobs". Numbers are taken from their text, never a
 * double.
 */
final class JsonReader {
  private static final Set<String> ARRAY_KEYS =
      Set.of("jobs", "tasks", "tests", "items", "files", "sizes", "durations", "data");

  /** How many members may stand before the array of jobs. */
  private static final int MOST_BEFORE_ARRAY = 50;

  private final Origin origin;
  private final JsonParser json;
  private final ReadOptions options;

  private JsonReader(Origin origin, JsonParser json, ReadOptions options) {
    this.origin = origin;
    this.json = json;
    this.options = options;
  }

  static Jobs read(Source source, ReadOptions options) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.NESTING)
                    .maxStringLength(InputLimits.LINE)
                    .maxNameLength(InputLimits.LINE)
                    .build())
            .build();
    try (JsonParser json = factory.createParser(source.text())) {
      return new JsonReader(source.origin(), json, options).read();
    }
  }

  private Jobs read() throws IOException {
    try {
      JsonToken first = json.nextToken();
      if (first == null || !first.isStructStart()) {
        throw origin.error("this is not a JSON array or object, such as [3, 5] or {\"build\": 3}");
      }
      Jobs jobs = first == JsonToken.START_ARRAY ? array() : object();
      requireEnd();
      return jobs;
    } catch (StreamConstraintsException e) {
      throw failure(
          "the JSON is past a limit of "
              + InputLimits.NESTING
              + " levels of nesting, "
              + InputLimits.DIGITS
              + " digits in a number or "
              + InputLimits.LINE
              + " characters in a string",
          e);
    } catch (JsonProcessingException e) {
      String detail = String.valueOf(e.getOriginalMessage());
      for (String technical : List.of(" (start marker", " (for ", ": enable `", "\n")) {
        detail =
            detail.contains(technical) ? detail.substring(0, detail.indexOf(technical)) : detail;
      }
      throw failure(
          "this is not valid JSON ("
              + Text.escape(detail)
              + "): mend it, or name its real format with --input-format",
          e);
    }
  }

  private Jobs array() throws IOException {
    JsonToken token = json.nextToken();
    if (token.isStructStart()) {
      return TableReader.read(JsonRows.table(origin, json), options);
    }
    SizeColumn sizes = SizeColumn.of(options, false);
    for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
      value().addTo(sizes, 0, new Place(origin, line(), null, null));
    }
    return new Jobs(null, sizes.finish(), sizes.notation(), 0);
  }

  private Jobs object() throws IOException {
    List<String> names = new ArrayList<>();
    List<TableRow> pending = new ArrayList<>();
    SizeColumn sizes = SizeColumn.of(options, false);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY
          && sizes.count() == 0
          && ARRAY_KEYS.contains(name.toLowerCase(Locale.ROOT))) {
        return wrapped(name, names);
      }
      names.add(name);
      pending.add(value());
      if (names.size() > MOST_BEFORE_ARRAY) {
        flush(pending, names, sizes);
      }
    }
    requireEnd();
    flush(pending, names, sizes);
    return new Jobs(names, sizes.finish(), sizes.notation(), 0);
  }

  private void requireEnd() throws IOException {
    if (json.nextToken() != null) {
      throw origin.error(
          line(), "more follows the first JSON value: put all jobs in one array, as jq -s does");
    }
  }

  private void flush(List<TableRow> pending, List<String> names, SizeColumn sizes) {
    for (TableRow row : pending) {
      row.addTo(sizes, 0, new Place(origin, row.line(), names.get(sizes.count()), null));
    }
    pending.clear();
  }

  private Jobs wrapped(String key, List<String> otherKeys) throws IOException {
    Jobs jobs = array();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.START_ARRAY
          && ARRAY_KEYS.contains(name.toLowerCase(Locale.ROOT))) {
        throw origin.error(
            line(),
            "both "
                + Text.quote(key)
                + " and "
                + Text.quote(name)
                + " could hold the jobs: keep only one");
      }
      otherKeys.add(name);
      json.skipChildren();
    }
    if (!otherKeys.isEmpty()) {
      origin.note(
          Note.Kind.SKIPPED,
          otherKeys.size(),
          "read the jobs in " + Text.quote(key) + " and skipped " + Text.list(otherKeys, 5));
    }
    return jobs;
  }

  /** Returns the current value as a row of one cell. */
  private TableRow value() throws IOException {
    long line = line();
    BitSet typed = new BitSet(1);
    typed.set(0, json.currentToken().isNumeric());
    return new TableRow(line, List.of(JsonRows.cell(json)), typed);
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }

  private InputException failure(String problem, Throwable cause) {
    return new InputException(
        origin.at(json.currentLocation().getLineNr()) + ": " + problem, cause);
  }
}
