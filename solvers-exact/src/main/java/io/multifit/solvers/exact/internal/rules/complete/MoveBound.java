package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.Rules;
import io.multifit.internal.Arithmetic;
import io.multifit.solvers.exact.internal.rules.model.Homes;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;
import java.util.Arrays;

/**
 * The further moves that a partial placement takes at least. Suppose that every open parcel stays
 * at home. A machine beyond its windows must then send parcels away and one short of them must get
 * some, at best those with the most size for each move. A move has one start and one end, so either
 * sum over the machines is a bound.
 */
final class MoveBound {
  /** The moves that must start at each machine, beyond those of parcels that cannot stay. */
  final long[] departures;

  /** What each machine lacks if it keeps all that is at home on it. */
  final long[] shortfall;

  private final PartialPlacement state;
  private final Windows windows;
  private final RuleModel model;
  private final Homes homes;

  /** The parcels that it costs a move to send away, by descending size for each move. */
  private final int[] byYield;

  /** The open ones that can stay, in the same order. */
  private final int[] staying;

  /** What each machine has too much if it keeps all that is at home on it. */
  private final long[] excess;

  /** The most that each machine can take in after its {@link #departures}. */
  private final long[] headroom;

  /** The smallest parcel that can be among each machine's departures, if each is one move. */
  private final long[] leastUseful;

  private final boolean singleMoves;
  private final int[] homeJobs;
  private final boolean[] canStay;
  private final QuotaMoves quotaMoves;
  private int count;

  /** The last bound by departures. */
  private long leavers;

  /** Whether each job of a parcel costs a move, so that moves and jobs are counted alike. */
  private final boolean wholeParcels;

  MoveBound(PartialPlacement state, Windows windows) {
    this.state = state;
    this.windows = windows;
    model = state.model;
    homes = model.homes;
    byYield = Windows.descending(model.sizes, homes.leaving);
    staying = new int[byYield.length];
    departures = new long[model.machines];
    shortfall = new long[model.machines];
    excess = new long[model.machines];
    headroom = new long[model.machines];
    leastUseful = new long[model.machines];
    singleMoves = Arrays.stream(byYield).allMatch(parcel -> homes.leaving[parcel] == 1);
    homeJobs = new int[model.machines];
    canStay = new boolean[model.sizes.length];
    quotaMoves = new QuotaMoves(state, canStay);
    wholeParcels = Arrays.stream(byYield).allMatch(u -> homes.leaving[u] == model.parcels.jobs[u]);
  }

  /** Returns the bound, for windows that are up to date. */
  long further() {
    Arrays.fill(excess, 0);
    Arrays.fill(homeJobs, 0);
    Arrays.fill(canStay, false);
    Arrays.fill(departures, 0);
    count = 0;
    long evicted = 0;
    long looseLoad = state.openLoad;
    int looseJobs = state.openJobs;
    for (int parcel : byYield) {
      int home = homes.home[parcel];
      if (state.machineOf[parcel] != PartialPlacement.OPEN) {
        continue;
      }
      if (windows.fits(parcel, home) && state.admits(parcel, home)) {
        staying[count++] = parcel;
        excess[home] += model.sizes[parcel];
        homeJobs[home] += model.parcels.jobs[parcel];
        looseLoad -= model.sizes[parcel];
        looseJobs -= model.parcels.jobs[parcel];
        canStay[parcel] = true;
      } else {
        evicted += homes.leaving[parcel];
      }
    }
    for (int machine = 0; machine < excess.length; machine++) {
      shortfall[machine] = Math.max(0, windows.leastLoad[machine] - excess[machine]);
      excess[machine] -= windows.mostLoad[machine];
    }
    long forQuotas = quotaMoves.leavers();
    leavers = evicted + departures();
    return Math.max(leavers, evicted + Math.max(forQuotas, arrivals(looseLoad, looseJobs)));
  }

  /**
   * Returns the bound by departures if an open parcel goes to a machine: one more where its home
   * need not have sent it, and one more where the machine cannot take it without sending off
   * another.
   */
  long furtherIf(int parcel, int machine) {
    int home = homes.home[parcel];
    if (machine == home) {
      return leavers;
    }
    long needless = 0;
    if (canStay[parcel]) {
      boolean tooSmall = singleMoves && model.sizes[parcel] < leastUseful[home];
      needless = tooSmall ? 1 : Math.max(0, homes.leaving[parcel] - departures[home]);
    }
    return leavers + needless + (model.sizes[parcel] > headroom[machine] ? 1 : 0);
  }

  private long departures() {
    for (int i = 0; i < count; i++) {
      int parcel = staying[i];
      int home = homes.home[parcel];
      if (excess[home] > 0) {
        leastUseful[home] = excess[home];
        departures[home] += movesFor(parcel, excess[home]);
        excess[home] -= model.sizes[parcel];
      }
    }
    long sum = 0;
    for (int machine = 0; machine < excess.length; machine++) {
      int surplus = homeJobs[machine] - windows.mostJobs[machine];
      int forCounts = wholeParcels ? surplus : Math.min(1, surplus);
      int forRules = Math.max(forCounts, quotaMoves.departures[machine]);
      headroom[machine] = forRules > departures[machine] ? Long.MAX_VALUE : -excess[machine];
      leastUseful[machine] = Math.max(forRules, 1) > departures[machine] ? 0 : leastUseful[machine];
      departures[machine] = Math.max(departures[machine], forRules);
      sum += departures[machine];
    }
    return sum;
  }

  /** Parcels that cost no further move are loose, and may serve any machine. */
  private long arrivals(long looseLoad, int looseJobs) {
    long each = 0;
    long load = -looseLoad;
    long jobs = -looseJobs;
    for (int machine = 0; machine < shortfall.length; machine++) {
      int lacking = Math.max(0, windows.fewestJobs[machine] - homeJobs[machine]);
      each +=
          Math.max(
              toBring(shortfall[machine] - looseLoad, machine),
              wholeParcels ? lacking - looseJobs : 0);
      load += shortfall[machine];
      jobs += lacking;
    }
    return Math.max(Math.max(each, wholeParcels ? jobs : 0), toBring(load, Rules.UNPLACED));
  }

  private long toBring(long load, int machine) {
    long moves = 0;
    for (int i = 0; i < count && load > 0; i++) {
      int parcel = staying[i];
      if (homes.home[parcel] != machine) {
        moves += movesFor(parcel, load);
        load -= model.sizes[parcel];
      }
    }
    return moves;
  }

  /** Returns the moves of a parcel, or of the part of it that makes up this load, rounded up. */
  private long movesFor(int parcel, long load) {
    int moves = homes.leaving[parcel];
    long size = model.sizes[parcel];
    return moves == 1 || load >= size
        ? moves
        : moves - Arithmetic.multiplyDivide(size - load, moves, size);
  }
}
