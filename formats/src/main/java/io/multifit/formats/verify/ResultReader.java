package io.multifit.formats.verify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import io.multifit.formats.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a result into nodes, but for its jobs, which go to a placement one at a time. That is made
 * only when the jobs begin, since the rules before them say how the input has to be read.
 */
final class ResultReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
          .build();

  /** Far past any input's numbers, yet small enough for exact arithmetic. */
  private static final int LARGEST_SCALE = 1000;

  private final JsonParser in;
  private final Node result = new Node("the result");
  private final Function<Node, Placement> opener;
  private @Nullable Placement placement;

  /** A result without its jobs, and where they are. */
  record Reading(Node result, Supplier<Placement> placement) {}

  private ResultReader(JsonParser in, Function<Node, Placement> opener) {
    this.in = in;
    this.opener = opener;
  }

  static Reading read(InputStream stream, String source, Function<Node, Placement> opener)
      throws IOException {
    String remedy = ": save a result with solve or pack and -o result.json";
    try (JsonParser in = FACTORY.createParser(stream)) {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new InputException(source + " is not a JSON object" + remedy);
      }
      ResultReader reader = new ResultReader(in, opener);
      reader.readKeys();
      if (in.nextToken() != null) {
        throw new InputException(source + " holds more than one JSON value" + remedy);
      }
      return new Reading(reader.result, reader::placement);
    } catch (JsonProcessingException | NumberFormatException e) {
      String line =
          e instanceof JsonProcessingException json && json.getLocation() != null
              ? " at line " + json.getLocation().getLineNr()
              : "";
      throw new InputException(source + " is not valid JSON" + line + remedy, e);
    }
  }

  private Placement placement() {
    if (placement == null) {
      placement = opener.apply(result);
    }
    return placement;
  }

  private void readKeys() throws IOException {
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.currentName();
      boolean array = in.nextToken() == JsonToken.START_ARRAY;
      if (array && (key.equals("machines") || key.equals("bins"))) {
        result.put(key, lanes(key.equals("bins") ? "bin" : "machine"));
      } else if (array && key.equals("leftover")) {
        result.put(key, jobs("a leftover job", placement()::leaveOver));
      } else {
        result.put(key, value("the " + key));
      }
    }
  }

  private List<Object> lanes(String noun) throws IOException {
    List<Object> lanes = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      String description = noun + " " + (lanes.size() + 1);
      lanes.add(
          in.currentToken() == JsonToken.START_OBJECT ? lane(description) : value(description));
    }
    return lanes;
  }

  private Node lane(String description) throws IOException {
    Node lane = new Node(description);
    placement().openLane(description);
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.currentName();
      if (in.nextToken() == JsonToken.START_ARRAY && key.equals("jobs")) {
        lane.put(key, jobs("a job of " + description, placement()::place));
      } else {
        lane.put(key, value(description));
      }
    }
    return lane;
  }

  /** Hands on the jobs of an array, and returns what stands in its place. */
  private List<Object> jobs(String description, Consumer<Node> taker) throws IOException {
    while (in.nextToken() != JsonToken.END_ARRAY) {
      taker.accept(value(description) instanceof Node node ? node : new Node(description));
    }
    return List.of();
  }

  private Object value(String description) throws IOException {
    return switch (in.currentToken()) {
      case START_OBJECT -> object(description);
      case START_ARRAY -> array(description);
      case VALUE_STRING -> in.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      default -> Node.NULL;
    };
  }

  private Node object(String description) throws IOException {
    Node node = new Node(description);
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String key = in.currentName();
      in.nextToken();
      node.put(key, value(description));
    }
    return node;
  }

  private List<Object> array(String description) throws IOException {
    List<Object> elements = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(description));
    }
    return elements;
  }

  private BigDecimal number() throws IOException {
    BigDecimal number = in.getDecimalValue();
    if (Math.abs((long) number.scale()) > LARGEST_SCALE) {
      throw new Fault("the number " + number + " is out of range");
    }
    return number;
  }
}
