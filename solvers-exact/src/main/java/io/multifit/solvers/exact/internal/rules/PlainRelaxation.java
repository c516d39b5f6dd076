package io.multifit.solvers.exact.internal.rules;

import io.multifit.Bound;
import io.multifit.Fraction;
import io.multifit.Instance;
import io.multifit.Options;
import io.multifit.Proof;
import io.multifit.Result;
import io.multifit.Rules;
import io.multifit.Solver;
import io.multifit.internal.Arithmetic;
import io.multifit.internal.ListScheduling;
import io.multifit.internal.Parcels;
import io.multifit.solvers.exact.internal.engine.Budget;
import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.model.Placement;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Hands the parcels, without the other rules, to the solver for plain instances, whose bound then
 * holds under the rules too. What a machine already has becomes a job. On identical machines each
 * of those jobs is raised by one offset, so large that no two of them share a machine.
 */
final class PlainRelaxation {
  private static final String NAME = "the search without rules";

  /** The work of the first try where no rule is lost, which leaves the rest little to do. */
  private static final long AMPLE_WORK = 500_000_000;

  /** The other solver asks about this often whether to stop. */
  private static final long WORK_PER_POLL = 100_000;

  private final RuleModel model;
  private final Parcels parcels;
  private final ValueStanding standing;
  private final Solver solver;
  private final Budget budget;
  private final Meter meter;
  private long credit;
  private long charged;
  private long price = 8_000_000;
  private boolean useful = true;

  PlainRelaxation(
      RuleModel model, ValueStanding standing, Solver solver, Budget budget, Meter meter) {
    this.model = model;
    this.standing = standing;
    this.solver = solver;
    this.budget = budget;
    this.meter = meter;
    parcels = model.parcels;
    price += 200L * parcels.count;
    if (losesNoRule()) {
      price = AMPLE_WORK;
      credit = AMPLE_WORK;
    }
  }

  /** Saves up work for the next try, which gets four times that of the last. */
  void advance(long work) {
    credit =
        Arithmetic.saturatedSum(
            credit, losesNoRule() ? Arithmetic.saturatedProduct(work, 8) : work / 2);
    if (useful && credit >= price) {
      credit = 0;
      charged = 0;
      solve(price);
      meter.spend(useful ? Math.max(0, price - charged) : 0);
      meter.flush();
      price = Arithmetic.saturatedProduct(price, 4);
    }
  }

  private boolean losesNoRule() {
    boolean busy = Arrays.stream(busy()).anyMatch(load -> load > 0);
    return !model.counts.bind()
        && !model.quotas.hasQuotas
        && !model.countsMoves
        && !(busy && (model.instance.hasSpeeds() || model.covering))
        && Arrays.stream(parcels.members).allMatch(group -> group.length < 2)
        && IntStream.range(0, parcels.count)
            .allMatch(
                parcel ->
                    parcels.choices(parcel) == 1 || parcels.choices(parcel) == model.machines);
  }

  private long[] busy() {
    long[] busy = new long[model.machines];
    Arrays.setAll(busy, model.instance.rules()::initialLoad);
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      busy[parcels.choice(parcel, 0)] += parcels.choices(parcel) == 1 ? parcels.sizes[parcel] : 0;
    }
    return busy;
  }

  private void solve(long work) {
    int[] free =
        IntStream.range(0, parcels.count).filter(parcel -> parcels.choices(parcel) > 1).toArray();
    long[] busy = busy();
    boolean idle = Arrays.stream(busy).allMatch(load -> load == 0);
    long offset = idle ? 0 : offset(busy);
    long[] sizes =
        LongStream.concat(
                Arrays.stream(free).mapToLong(parcel -> parcels.sizes[parcel]),
                idle ? LongStream.empty() : Arrays.stream(busy).map(load -> load + offset))
            .toArray();
    Options options =
        Options.builder()
            .objective(model.objective)
            .workLimit(work)
            .cancellation(this::chargePoll)
            .build();
    Result plain = solver.solve(Instance.uniform(sizes, model.instance.speeds()), options);
    Fraction value = less(plain.value(), offset);
    useful =
        !plain.isOptimal() && model.objective.prefers(standing.result().bound().value(), value);
    useful |= !plain.isOptimal() && losesNoRule();
    raise(less(plain.bound().value(), offset), plain.bound().proof());
    offer(plain, free, offset > 0);
  }

  /** Counts the other solver's work as it goes, so that it obeys the limits of this search. */
  private boolean chargePoll() {
    charged += WORK_PER_POLL;
    budget.spend(WORK_PER_POLL);
    return budget.isOver();
  }

  /** Returns 0 where an offset does not serve, or would overflow. */
  private long offset(long[] busy) {
    if (model.instance.hasSpeeds()) {
      return 0;
    }
    Result known = standing.result();
    long time = (model.covering ? known.bound().value() : known.value()).longValueExact();
    long offset = Arithmetic.saturatedProduct(time / model.divisor + 1, model.divisor);
    long all = Arithmetic.saturatedSum(model.instance.totalSize(), Arrays.stream(busy).sum());
    return Arithmetic.saturatedProduct(offset, busy.length) < Long.MAX_VALUE - all ? offset : 0;
  }

  private static Fraction less(Fraction time, long offset) {
    return offset == 0 ? time : Fraction.of(Math.max(0, time.longValueExact() - offset));
  }

  /** A proof about the plain instance mostly serves for the real one, where users can check it. */
  private void raise(Fraction value, Proof proof) {
    if (model.objective.prefers(standing.result().bound().value(), value)) {
      Bound bound;
      try {
        bound = Bound.of(model.instance, model.objective, value, proof);
      } catch (IllegalArgumentException doesNotCarryOver) {
        bound = Bound.of(model.instance, model.objective, value, Proof.search());
      }
      standing.raise(bound, NAME);
    }
  }

  /** Keeps as much of the plain schedule as the rules allow. */
  private void offer(Result plain, int[] free, boolean relabel) {
    int[] real = new int[model.machines];
    Arrays.setAll(real, machine -> relabel ? Rules.UNPLACED : machine);
    for (int machine = 0; relabel && machine < real.length; machine++) {
      real[plain.schedule().machineOf(free.length + machine)] = machine;
    }
    int[] preferred = new int[parcels.count];
    for (int job = 0; job < free.length; job++) {
      preferred[free[job]] = real[plain.schedule().machineOf(job)];
    }
    int[] kept = ListScheduling.place(parcels, model.objective, preferred);
    Placement placement = new Placement(model, kept, Meter.free());
    if (placement.faults() == 0) {
      standing.offer(placement, NAME);
    }
  }
}
