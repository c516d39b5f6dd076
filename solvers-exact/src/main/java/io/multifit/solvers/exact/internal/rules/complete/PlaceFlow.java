package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.Capability;
import io.multifit.Conflict;
import io.multifit.Conflict.Kind;
import io.multifit.internal.IntSets;
import io.multifit.internal.Parcels;
import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Counts, allowed machines and groups apart as a flow of jobs to places on machines. That decides
 * whether a schedule exists, unless jobs stay together or are in several groups: those are taken
 * one by one and in their largest group. Where the flow falls short, a minimum cut names the cause.
 */
public final class PlaceFlow {
  /** A network of this many edges takes about 100 MB. */
  private static final long MAX_EDGES = 1_000_000;

  private static final int NO_GROUP = -1;

  private final Parcels parcels;
  private final MaxFlow network;
  private final List<Batch> batches;
  private final int[] machineNodes;
  private final int[] outlets;

  /** Jobs that the network need not tell apart. */
  private static final class Batch {
    final int group;
    final int firstParcel;
    final List<Integer> jobs = new ArrayList<>();
    int node;
    int inlet;
    int[] edges = {};

    Batch(int group, int firstParcel) {
      this.group = group;
      this.firstParcel = firstParcel;
    }
  }

  private record Key(int group, Optional<List<Integer>> allowed) {}

  private PlaceFlow(Parcels parcels, List<Batch> batches, Meter meter) {
    this.parcels = parcels;
    this.batches = batches;
    network = new MaxFlow(meter);
    machineNodes = new int[parcels.machines];
    outlets = new int[parcels.machines];
    for (int machine = 0; machine < outlets.length; machine++) {
      machineNodes[machine] = network.addNode();
      outlets[machine] =
          network.addEdge(machineNodes[machine], MaxFlow.SINK, parcels.counts.fewest());
    }
    Map<Long, Integer> seats = new HashMap<>();
    for (Batch batch : batches) {
      batch.node = network.addNode();
      batch.inlet = network.addEdge(MaxFlow.SOURCE, batch.node, batch.jobs.size());
      batch.edges = new int[parcels.choices(batch.firstParcel)];
      for (int i = 0; i < batch.edges.length; i++) {
        int machine = parcels.choice(batch.firstParcel, i);
        int to =
            batch.group == NO_GROUP
                ? machineNodes[machine]
                : seats.computeIfAbsent(
                    (long) batch.group * outlets.length + machine, key -> seat(machine));
        batch.edges[i] = network.addEdge(batch.node, to, Integer.MAX_VALUE);
      }
    }
  }

  /** Returns the network of an instance, unless it would be too large. */
  public static Optional<PlaceFlow> of(Parcels parcels, Meter meter) {
    Map<Key, Batch> batches = new LinkedHashMap<>();
    BitSet seen = new BitSet();
    for (int job = 0; job < parcels.parcelOf.length; job++) {
      int parcel = parcels.parcelOf[job];
      // One job stands for its parcel in the group.
      int group = seen.get(parcel) ? NO_GROUP : largestGroup(parcels, parcel);
      seen.set(parcel);
      Key key = new Key(group, Optional.ofNullable(parcels.allowed(parcel)).map(IntSets::list));
      batches.computeIfAbsent(key, unused -> new Batch(group, parcel)).jobs.add(job);
      meter.spend(100);
    }
    long edges =
        batches.values().stream().mapToLong(batch -> parcels.choices(batch.firstParcel)).sum();
    return edges > MAX_EDGES
        ? Optional.empty()
        : Optional.of(new PlaceFlow(parcels, List.copyOf(batches.values()), meter));
  }

  /** Fills each machine to its fewest jobs and then to its most, and returns why that fails. */
  public Optional<Conflict> solve() {
    network.maximize();
    Optional<Conflict> starved =
        IntStream.range(0, outlets.length)
            .filter(machine -> !network.isFull(outlets[machine]))
            .boxed()
            .findFirst()
            .map(this::starved);
    for (int outlet : outlets) {
      network.widen(outlet, parcels.counts.most() - parcels.counts.fewest());
    }
    network.maximize();
    Optional<Conflict> crowded =
        batches.stream()
            .filter(batch -> !network.isFull(batch.inlet))
            .findFirst()
            .map(this::crowded);
    return crowded.or(() -> starved);
  }

  /** Returns each job's machine, once {@link #solve} has found no conflict. */
  public int[] assignment() {
    int[] machineOfJob = new int[parcels.parcelOf.length];
    for (Batch batch : batches) {
      for (int i = 0, next = 0; i < batch.edges.length; i++) {
        for (long left = network.flow(batch.edges[i]); left > 0; left--) {
          machineOfJob[batch.jobs.get(next++)] = parcels.choice(batch.firstParcel, i);
        }
      }
    }
    return machineOfJob;
  }

  /** All that a batch with a job left over can reach is full, so those jobs have no more places. */
  private Conflict crowded(Batch first) {
    int[] level = network.levels(first.node, true);
    List<Batch> stuck = batches.stream().filter(batch -> level[batch.node] >= 0).toList();
    int[] jobs = jobsOf(stuck);
    int places = (int) stuck.stream().mapToLong(batch -> network.flow(batch.inlet)).sum();
    int[] full = machinesIn(level);
    Conflict conflict =
        full.length > 0
            ? among(stuck, Kind.TOO_MANY_JOBS, parcels.counts.cause(parcels.instance))
                .withMachines(full)
            : among(stuck, Kind.TOO_FEW_MACHINES, EnumSet.of(Capability.APART))
                .withMachines(stuck.stream().flatMapToInt(this::machinesOf).toArray());
    return conflict.withJobs(jobs).withCount(jobs.length, places);
  }

  /** The machines that could pass a job on to a short one have all the jobs that they can get. */
  private Conflict starved(int machine) {
    int[] level = network.levels(machineNodes[machine], false);
    int[] machines = machinesIn(level);
    int got = (int) Arrays.stream(machines).mapToLong(other -> network.flow(outlets[other])).sum();
    List<Batch> barred = batches.stream().filter(batch -> level[batch.node] < 0).toList();
    return among(barred, Kind.TOO_FEW_JOBS, EnumSet.of(Capability.EQUAL_COUNTS))
        .withMachines(machines)
        .withCount(machines.length * parcels.counts.fewest(), got);
  }

  /** Adds to a cause the rules that bind these batches. */
  private Conflict among(List<Batch> bound, Kind kind, Set<Capability> cause) {
    int[] apart =
        bound.stream().mapToInt(batch -> batch.group).filter(group -> group != NO_GROUP).toArray();
    BitSet involved = new BitSet();
    for (int job : jobsOf(bound)) {
      involved.set(parcels.parcelOf[job]);
      if (parcels.allowed(parcels.parcelOf[job]) != null) {
        cause.add(Capability.ALLOWED);
      }
    }
    int[] together = parcels.joiningGroups(involved::get);
    if (apart.length > 0) {
      cause.add(Capability.APART);
    }
    if (together.length > 0) {
      cause.add(Capability.TOGETHER);
    }
    return Conflict.of(kind, cause).withGroups(together, apart);
  }

  private IntStream machinesOf(Batch batch) {
    return IntStream.range(0, batch.edges.length).map(i -> parcels.choice(batch.firstParcel, i));
  }

  private int[] machinesIn(int[] level) {
    return IntStream.range(0, outlets.length).filter(m -> level[machineNodes[m]] >= 0).toArray();
  }

  private static int[] jobsOf(List<Batch> some) {
    return some.stream()
        .flatMap(batch -> batch.jobs.stream())
        .mapToInt(job -> job)
        .sorted()
        .toArray();
  }

  /** Returns a node that lets one job through to a machine. */
  private int seat(int machine) {
    int node = network.addNode();
    network.addEdge(node, machineNodes[machine], 1);
    return node;
  }

  private static int largestGroup(Parcels parcels, int parcel) {
    return Arrays.stream(parcels.groups[parcel])
        .filter(group -> parcels.members[group].length > 1)
        .reduce((a, b) -> parcels.members[b].length > parcels.members[a].length ? b : a)
        .orElse(NO_GROUP);
  }
}
