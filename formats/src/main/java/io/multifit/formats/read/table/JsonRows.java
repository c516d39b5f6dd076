package io.multifit.formats.read.table;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Place;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An array of objects, or of arrays, as rows. The keys of the first objects are the header. */
public final class JsonRows implements RowSource {
  private final Origin origin;
  private final JsonParser json;
  private final JsonToken kind;
  private final List<String> keys = new ArrayList<>();
  private final Map<String, Integer> columnOfKey = new HashMap<>();
  private boolean keysFixed;

  private JsonRows(Origin origin, JsonParser json) {
    this.origin = origin;
    this.json = json;
    kind = json.currentToken();
  }

  /** Returns the table of an array, given a parser at the start of its first element. */
  public static Table table(Origin origin, JsonParser json) throws IOException {
    JsonRows rows = new JsonRows(origin, json);
    Table table = new Table(rows);
    rows.keysFixed = true;
    if (rows.kind == JsonToken.START_OBJECT) {
      table.useHeader(new TableRow(0, rows.keys, null));
    }
    return table;
  }

  /** Returns the text of the current value, and moves past it if it is an array or object. */
  public static String cell(JsonParser json) throws IOException {
    JsonToken token = json.currentToken();
    if (token.isStructStart()) {
      json.skipChildren();
      return token == JsonToken.START_ARRAY ? "[...]" : "{...}";
    }
    return token == JsonToken.VALUE_NULL ? "" : Text.trim(json.getText());
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public @Nullable TableRow next() throws IOException {
    if (json.currentToken() == JsonToken.END_ARRAY) {
      return null;
    }
    long line = json.currentTokenLocation().getLineNr();
    if (json.currentToken() != kind) {
      throw origin.error(
          line,
          Text.quote(cell(json)) + " is unlike the array's first element: write all jobs alike");
    }
    List<String> cells = new ArrayList<>();
    BitSet typed = new BitSet();
    BitSet present = new BitSet();
    while (!json.nextToken().isStructEnd()) {
      int column = cells.size();
      if (kind == JsonToken.START_OBJECT) {
        String key = json.currentName();
        column = column(key);
        json.nextToken();
        if (column >= 0 && present.get(column)) {
          throw origin.error(
              line, "the key " + Text.quote(key) + " occurs twice in one object: keep one");
        }
      }
      if (column >= InputLimits.COLUMNS) {
        throw origin.error(
            line,
            "a job has more values than the limit of "
                + InputLimits.COLUMNS
                + ": keep its name and size");
      }
      boolean number = json.currentToken().isNumeric();
      String cell = cell(json);
      if (column >= 0) {
        while (cells.size() <= column) {
          cells.add("");
        }
        cells.set(column, cell);
        typed.set(column, number);
        present.set(column);
      }
    }
    json.nextToken();
    TableRow row = new TableRow(line, cells, typed);
    if (row.filled() == 0) {
      throw new Place(origin, line, null, null)
          .error("", "is missing: fill it in, or remove the empty job");
    }
    return row;
  }

  /** Returns a key's column in any letter case, or -1 for one that the first objects lack. */
  private int column(String key) {
    String lower = key.toLowerCase(Locale.ROOT);
    Integer column = columnOfKey.get(lower);
    if (column == null && !keysFixed) {
      column = keys.size();
      columnOfKey.put(lower, column);
      keys.add(key);
    }
    return column == null ? -1 : column;
  }
}
