package io.multifit.formats.rules;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.multifit.Objective;
import io.multifit.formats.InputException;
import io.multifit.formats.Machines;
import io.multifit.formats.read.source.InputLimits;
import io.multifit.formats.read.source.Origin;
import io.multifit.formats.read.source.Source;
import io.multifit.formats.read.source.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads the placement of a JSON result. Its figures are of no interest, since sizes change. */
public final class PlanJson {
  private static final Pattern RESULT_KEY = Pattern.compile("\"(?:format|machines|bins)\"\\s*:");
  private static final Set<String> LASTING_RULES =
      Set.of("max_jobs", "equal_counts", "together", "apart", "allowed", "loads");
  private static final String REMEDY = ": save a result with solve and -o plan.json";

  private final Origin origin;
  private final JsonParser in;
  private final List<EarlierPlan.Entry> entries = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<BigDecimal> speeds = new ArrayList<>();
  private final List<String> rules = new ArrayList<>();

  private PlanJson(Origin origin, JsonParser in) {
    this.origin = origin;
    this.in = in;
  }

  public static boolean isResult(Source source) {
    return Text.trim(source.head()).startsWith("{") && RESULT_KEY.matcher(source.head()).find();
  }

  public static EarlierPlan read(Source source) throws IOException {
    try (JsonParser in = new JsonFactory().createParser(source.text())) {
      return new PlanJson(source.origin(), in).read();
    } catch (JsonProcessingException | NumberFormatException e) {
      String line =
          e instanceof JsonProcessingException json && json.getLocation() != null
              ? " at line " + json.getLocation().getLineNr()
              : "";
      throw source.origin().error("this is no valid JSON result" + line + REMEDY, e);
    }
  }

  private EarlierPlan read() throws IOException {
    in.nextToken();
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      switch (key) {
        case "machines", "bins" -> {
          require(in.isExpectedStartArrayToken(), "the machines must be an array");
          while (in.nextToken() != JsonToken.END_ARRAY) {
            readMachine();
          }
        }
        case "rules" -> readRules();
        case "objective" -> {
          if (text().equals(Objective.MAX_MIN.toString())) {
            rules.add("--objective " + Objective.MAX_MIN);
          }
        }
        default -> in.skipChildren();
      }
    }
    require(!speeds.isEmpty(), "this JSON lists no machines with their jobs");
    require(in.nextToken() == null, "there is more than one JSON value");
    boolean named = !names.isEmpty();
    require(
        !named || (names.size() == speeds.size() && new HashSet<>(names).size() == names.size()),
        "each machine must have a name of its own, or none may");
    List<String> labels =
        named
            ? names
            : IntStream.rangeClosed(1, speeds.size()).mapToObj(Integer::toString).toList();
    return new EarlierPlan(origin, entries, labels, named, true, Optional.of(machines()), rules);
  }

  private Machines machines() {
    try {
      return names.isEmpty() && Collections.frequency(speeds, BigDecimal.ONE) == speeds.size()
          ? Machines.identical(speeds.size())
          : Machines.of(speeds, names);
    } catch (InputException e) {
      throw origin.error(String.valueOf(e.getMessage()), e);
    }
  }

  private void readRules() throws IOException {
    require(in.isExpectedStartObjectToken(), "the rules must be an object");
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      if (LASTING_RULES.contains(key)) {
        rules.add("--" + key.replace('_', '-'));
      }
      in.skipChildren();
    }
  }

  private void readMachine() throws IOException {
    require(in.isExpectedStartObjectToken(), "a machine must be an object");
    BigDecimal speed = BigDecimal.ONE;
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      switch (key) {
        case "name" -> {
          if (!text().isEmpty()) {
            names.add(text());
          }
        }
        case "speed" -> speed = in.getDecimalValue();
        case "jobs" -> {
          require(in.isExpectedStartArrayToken(), "the jobs must be an array");
          while (in.nextToken() != JsonToken.END_ARRAY) {
            readJob();
          }
        }
        default -> in.skipChildren();
      }
    }
    speeds.add(speed);
  }

  private void readJob() throws IOException {
    require(in.isExpectedStartObjectToken(), "a job must be an object");
    if (entries.size() == InputLimits.JOBS) {
      throw origin.error(String.valueOf(InputLimits.tooManyJobs().getMessage()));
    }
    String name = "";
    String size = "";
    int index = -1;
    for (String key = nextKey(); !key.isEmpty(); key = nextKey()) {
      switch (key) {
        case "name" -> name = text();
        case "size" -> size = text();
        case "index" -> index = in.getIntValue();
        default -> in.skipChildren();
      }
    }
    require(index >= 0 || !name.isEmpty(), "a job must have a name or an index");
    entries.add(new EarlierPlan.Entry(name, index, size, speeds.size()));
  }

  /** Moves to the next value of an object and returns its key, or "" at the object's end. */
  private String nextKey() throws IOException {
    String key = in.nextFieldName();
    if (key == null) {
      return "";
    }
    require(!key.isEmpty(), "a key is empty");
    in.nextToken();
    return key;
  }

  private String text() throws IOException {
    require(in.currentToken().isScalarValue(), "a name or size must be a string or a number");
    return in.currentToken() == JsonToken.VALUE_NULL ? "" : in.getText();
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw origin.error(in.currentLocation().getLineNr(), fault + REMEDY);
    }
  }
}
