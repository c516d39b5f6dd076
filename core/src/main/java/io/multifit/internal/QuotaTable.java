package io.multifit.internal;

import io.multifit.Capability;
import io.multifit.Quota;
import io.multifit.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Every rule that bounds a sum, in one form for the searches: a sparse matrix with a {@link Row}
 * for each quota and a column for each parcel. The rows are the groups apart, then {@link
 * Rules#quotas()}, and last the rules on counts, if they bind. The arrays must not be changed.
 */
public final class QuotaTable {
  public final Row[] rows;

  /** The entries of parcel p are those from {@code start[p]} up to {@code start[p + 1]}. */
  public final int[] start;

  /** Each entry's row, ascending within a parcel, and the parcel's weight in that row. */
  public final int[] row;

  public final long[] weight;

  /** The rows that are {@linkplain Row#resource resources}. */
  public final int[] resources;

  /** Whether any row is one of {@link Rules#quotas()}. */
  public final boolean hasQuotas;

  /** Whether the last row, and so each parcel's last entry, is that of the rules on counts. */
  final boolean hasCounts;

  /** One quota: in each place, the weights of the members add up to between least and most. */
  public static final class Row {
    /** The parcels, ascending, and the weight of each. */
    public final int[] members;

    public final long[] weights;

    /** Whether it weighs jobs of any kind, as a limit does, rather than counts those of a group. */
    public final boolean resource;

    public final boolean overZones;
    public final int places;
    public final long least;

    /** The sum of the weights, and that of the negative ones. */
    public final long total;

    public final long negative;

    /** By place, or one value for all. */
    private final long[] most;

    private final Rules rules;

    private Row(Parcels parcels, int[] jobs, IntToLongFunction weightOfJob, Shape shape) {
      int[] own = new int[jobs.length];
      Arrays.setAll(own, i -> parcels.parcelOf[jobs[i]]);
      members =
          jobs.length == parcels.parcelOf.length
              ? IntStream.range(0, parcels.count).toArray()
              : IntSets.of(own);
      weights = new long[members.length];
      for (int i = 0; i < jobs.length; i++) {
        int at = members.length == parcels.count ? own[i] : Arrays.binarySearch(members, own[i]);
        weights[at] += weightOfJob.applyAsLong(jobs[i]);
      }
      long sum = 0;
      long below = 0;
      for (long each : weights) {
        sum += each;
        below += Math.min(0, each);
      }
      total = sum;
      negative = below;
      rules = parcels.instance.rules();
      resource = shape.resource;
      overZones = shape.overZones;
      places = overZones ? rules.zones() : parcels.machines;
      least = shape.least;
      most = shape.most;
      // More than all the weights is of no use, and would make sums of room overflow.
      Arrays.setAll(most, place -> Math.min(most[place], total - negative));
    }

    public int placeOf(int machine) {
      return overZones ? rules.zone(machine) : machine;
    }

    public long most(int place) {
      return most[most.length == 1 ? 0 : place];
    }

    /** Returns by how much a sum is above or below what a place allows. */
    public long miss(int place, long sum) {
      return sum > most(place) ? sum - most(place) : least > 0 ? Math.max(0, least - sum) : 0;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Shapes are never compared.
  private record Shape(boolean resource, boolean overZones, long least, long... most) {}

  QuotaTable(Parcels parcels) {
    Rules rules = parcels.instance.rules();
    List<Row> all = new ArrayList<>();
    for (int[] group : rules.apart()) {
      all.add(new Row(parcels, group, job -> 1, new Shape(false, false, 0, 1)));
    }
    for (Quota quota : rules.quotas()) {
      boolean limit = quota.rule() == Capability.LIMITS;
      long[] most = new long[limit ? quota.places() : 1];
      Arrays.setAll(most, quota::most);
      Shape shape = new Shape(limit, quota.overZones(), quota.least(), most);
      all.add(new Row(parcels, quota.jobs(), quota::weight, shape));
    }
    hasCounts = parcels.counts.bind();
    if (hasCounts) {
      int[] jobs = IntStream.range(0, parcels.parcelOf.length).toArray();
      Shape shape = new Shape(true, false, parcels.counts.fewest(), parcels.counts.most());
      all.add(new Row(parcels, jobs, job -> 1, shape));
    }
    rows = all.toArray(new Row[0]);
    hasQuotas = !rules.quotas().isEmpty();
    resources = IntStream.range(0, rows.length).filter(index -> rows[index].resource).toArray();
    start = new int[parcels.count + 1];
    for (Row each : rows) {
      for (int parcel : each.members) {
        start[parcel]++;
      }
    }
    for (int parcel = 0; parcel < parcels.count; parcel++) {
      start[parcel + 1] += start[parcel];
    }
    row = new int[start[parcels.count]];
    weight = new long[row.length];
    for (int index = rows.length - 1; index >= 0; index--) {
      for (int i = 0; i < rows[index].members.length; i++) {
        int entry = --start[rows[index].members[i]];
        row[entry] = index;
        weight[entry] = rows[index].weights[i];
      }
    }
  }

  /** Returns the number of rows that a parcel is in. */
  public int entries(int parcel) {
    return start[parcel + 1] - start[parcel];
  }

  /** Returns a parcel's weight in a row, which may be 0. */
  public long weightOf(int parcel, int index) {
    for (int entry = start[parcel]; entry < start[parcel + 1]; entry++) {
      if (row[entry] == index) {
        return weight[entry];
      }
    }
    return 0;
  }

  /** Returns whether two parcels have the same weight in every row. */
  public boolean alike(int a, int b) {
    return Arrays.equals(row, start[a], start[a + 1], row, start[b], start[b + 1])
        && Arrays.equals(weight, start[a], start[a + 1], weight, start[b], start[b + 1]);
  }
}
