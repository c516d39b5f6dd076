package io.multifit.formats.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.multifit.Proof;
import io.multifit.formats.Note;
import io.multifit.formats.Rational;
import io.multifit.formats.show.Figures;
import io.multifit.formats.show.Visible;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams JSON whose numbers are exact and whose strings are safe on a terminal. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
  private static final int LAST_PRINTABLE_ASCII = 126;

  private final JsonGenerator out;

  /** Opens the outermost object. */
  Json(Writer writer, boolean oneLine) throws IOException {
    out = FACTORY.createGenerator(writer);
    out.setPrettyPrinter(new JsonLayout(oneLine));
    out.writeStartObject();
  }

  /** Writes a whole result. */
  public static void document(Plan plan, Writer writer) throws IOException {
    Json json = new Json(writer, false);
    json.number("format", Figures.FORMAT);
    plan.writeHead(json);
    json.notes(plan);
    plan.writeLanes(json);
    plan.writeProof(json);
    json.steps(plan.steps());
    json.finish();
  }

  void finish() throws IOException {
    out.writeEndObject();
    out.writeRaw('\n');
    out.close();
  }

  void startObject() throws IOException {
    out.writeStartObject();
  }

  void startObject(String key) throws IOException {
    out.writeObjectFieldStart(key);
  }

  void endObject() throws IOException {
    out.writeEndObject();
  }

  void startArray(String key) throws IOException {
    out.writeArrayFieldStart(key);
  }

  void endArray() throws IOException {
    out.writeEndArray();
  }

  void bool(String key, boolean value) throws IOException {
    out.writeBooleanField(key, value);
  }

  void number(String key, long value) throws IOException {
    out.writeNumberField(key, value);
  }

  void number(String key, BigDecimal value) throws IOException {
    out.writeFieldName(key);
    out.writeNumber(value.toPlainString());
  }

  /** Writes a number and, if its digits never end, the fraction beside it. */
  void rational(String key, Rational value, RoundingMode direction) throws IOException {
    number(key, Figures.decimal(value, direction));
    if (value.exactDecimal().isEmpty()) {
      string(key + "_exact", value.toString());
    }
  }

  void gap(Optional<Rational> gap) throws IOException {
    if (gap.isPresent()) {
      number("gap", Figures.gapDecimal(gap.get()));
    } else {
      out.writeNullField("gap");
    }
  }

  void string(String key, @Nullable String value) throws IOException {
    out.writeFieldName(key);
    if (value == null) {
      out.writeNull();
    } else {
      element(value);
    }
  }

  void strings(String key, List<String> values) throws IOException {
    startArray(key);
    for (String value : values) {
      element(value);
    }
    endArray();
  }

  /** Writes an array of numbers on one line. */
  void numbers(String key, Stream<?> numbers) throws IOException {
    out.writeFieldName(key);
    out.writeRawValue(numbers.map(String::valueOf).collect(Collectors.joining(", ", "[", "]")));
  }

  void element(String value) throws IOException {
    out.setHighestNonEscapedChar(Visible.isSafe(value) ? 0 : LAST_PRINTABLE_ASCII);
    out.writeString(value);
  }

  void element(long value) throws IOException {
    out.writeNumber(value);
  }

  void element(BigDecimal value) throws IOException {
    out.writeNumber(value.toPlainString());
  }

  void notes(Plan plan) throws IOException {
    notes("notes", plan.notes());
    notes("warnings", plan.warnings());
  }

  private void notes(String key, List<Note> notes) throws IOException {
    startArray(key);
    for (Note note : notes) {
      startObject();
      string("kind", note.kind().toString());
      number("count", note.count());
      string("message", note.message());
      endObject();
    }
    endArray();
  }

  void steps(List<String> steps) throws IOException {
    if (!steps.isEmpty()) {
      strings("steps", steps);
    }
  }

  /** Writes a proof in the input's units, in which a whole size of 1 is {@code step}. */
  void proof(Proof proof, String limitKey, BigDecimal limit, BigDecimal step) throws IOException {
    startObject("proof");
    string("kind", proof.kind().toString());
    switch (proof.kind()) {
      case LARGEST -> number("jobs", proof.jobs());
      case COUNTING -> {
        number("jobs", proof.jobs());
        number("machines", proof.machines());
      }
      case WEIGHTS -> {
        number(limitKey, limit);
        startArray("weights");
        for (Map.Entry<Long, Long> entry : proof.weights().entrySet()) {
          startObject();
          number("size", Figures.plain(step.multiply(BigDecimal.valueOf(entry.getKey()))));
          number("weight", entry.getValue());
          endObject();
        }
        endArray();
      }
      case RANGES -> {
        number(limitKey, limit);
        number("ranges", proof.ranges());
        startArray("weights");
        for (Map.Entry<Long, Long> entry : proof.weights().entrySet()) {
          startObject();
          number("mark", entry.getKey());
          number("weight", entry.getValue());
          endObject();
        }
        endArray();
      }
      case AVERAGE, SEARCH, CLAIMED -> {}
    }
    if (!proof.isCheckable()) {
      bool("checkable", false);
    }
    endObject();
  }
}
