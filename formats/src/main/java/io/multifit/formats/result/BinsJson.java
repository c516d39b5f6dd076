package io.multifit.formats.result;

import io.multifit.Objective;
import io.multifit.formats.answer.BinGroup;
import io.multifit.formats.answer.BinKind;
import io.multifit.formats.answer.BinsAnswer;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The bins of a packing or covering, and the stock that they come from. */
public final class BinsJson extends AnswerJson {
  private final BinsAnswer answer;

  BinsJson(BinsAnswer answer, Json json) {
    super(answer, json);
    this.answer = answer;
  }

  @Override
  void writeHead() throws IOException {
    json.string(Key.SOLVER, answer.solver());
    json.string(Key.UNIT, answer.unit().toString());
    writeStock(answer.groups().get(0));
    if (answer.kerf().signum() > 0) {
      json.number(Key.KERF, answer.kerf());
    }
    if (answer.isEven()) {
      json.bool(Key.EVEN, true);
    }
    writeDistance(answer.value(), answer.bound(), RoundingMode.UNNECESSARY);
    writeEnding();
    RulesJson.write(answer.rules(), answer.jobs(), json);
  }

  private void writeStock(BinGroup group) throws IOException {
    List<BinKind> kinds = group.kinds();
    json.number(answer.isCovering() ? Key.DEMAND : Key.CAPACITY, kinds.get(0).size());
    if (kinds.size() == 1 && kinds.get(0).count().isEmpty()) {
      return;
    }
    json.startArray(Key.STOCK);
    for (int at = 0; at < kinds.size(); at++) {
      BinKind kind = kinds.get(at);
      json.startObject();
      json.number(Key.CAPACITY, kind.size());
      if (kind.count().isPresent()) {
        json.number(Key.COUNT, kind.count().getAsInt());
      }
      json.number(Key.USED, group.used(at));
      json.endObject();
    }
    json.endArray();
  }

  /** Reads the kinds of bin of a packing, in the order of its {@code stock} if it has one. */
  public static List<BinKind> readStock(Fields packing) {
    if (!packing.has(Key.STOCK)) {
      return List.of(
          new BinKind(packing.number(Key.CAPACITY), OptionalInt.empty(), Optional.empty()));
    }
    return packing.objects(Key.STOCK).stream()
        .map(
            kind ->
                new BinKind(
                    kind.number(Key.CAPACITY), kind.optionalCount(Key.COUNT), Optional.empty()))
        .toList();
  }

  @Override
  void writeLanes() throws IOException {
    boolean several = answer.hasSeveralKinds();
    json.startArray(Key.BINS);
    for (int bin = 0; bin < answer.lanes(); bin++) {
      json.startObject();
      if (several) {
        json.number(Key.CAPACITY, answer.kind(bin).size());
      }
      json.number(Key.SPEED, 1);
      json.number(Key.LOAD, answer.load(bin));
      json.number(Key.TIME, answer.load(bin));
      writeJobs(Key.JOBS, answer.jobsOf(bin));
      json.endObject();
    }
    json.endArray();
    if (answer.isCovering()) {
      writeJobs(Key.LEFTOVER, answer.leftover());
    }
  }

  @Override
  void writeProof() throws IOException {
    Objective objective = answer.isCovering() ? Objective.MAX_MIN : Objective.MAKESPAN;
    ProofJson.write(answer.groups().get(0).evidence(), objective, json);
  }
}
