package io.multifit.internal;

import io.multifit.internal.QuotaTable.Row;

/** The sum of each row of a {@link QuotaTable} in each place, as parcels are put and taken away. */
public final class QuotaSums {
  /** A group with more places than this for each member is kept in the hash table. */
  private static final int MAX_PLACES_PER_MEMBER = 16;

  private static final int HASHED = -1;

  private final QuotaTable table;

  /** Where each row's places begin in {@link #sums}, or {@link #HASHED}. */
  private final int[] offset;

  private final long[] sums;

  /** The exclusive or of the parcels in each place, which is the parcel if there is one. */
  private final int[] holders;

  private final Occupancy hashed = new Occupancy();

  /** By row: the weight of the parcels that are not put, and the negative part of that. */
  private final long[] open;

  private final long[] openNegative;

  /** By row: how much its places lack of their least, in all. */
  private final long[] lacking;

  private int broken;

  /** Starts with no parcel put. */
  public QuotaSums(QuotaTable table) {
    this.table = table;
    offset = new int[table.rows.length];
    open = new long[offset.length];
    openNegative = new long[offset.length];
    lacking = new long[offset.length];
    int cells = 0;
    for (int index = 0; index < offset.length; index++) {
      Row row = table.rows[index];
      boolean sparse = !row.resource && row.places / MAX_PLACES_PER_MEMBER > row.members.length;
      offset[index] = sparse ? HASHED : cells;
      cells += sparse ? 0 : row.places;
      open[index] = row.total;
      openNegative[index] = row.negative;
      lacking[index] = row.least * row.places;
      broken += row.least > 0 ? row.places : 0;
    }
    sums = new long[cells];
    holders = new int[cells];
  }

  public long sum(int row, int place) {
    return offset[row] == HASHED ? hashed.count(row, place) : sums[offset[row] + place];
  }

  /** Returns the parcel of a group in a place whose sum is 1. */
  public int holder(int row, int place) {
    return offset[row] == HASHED ? hashed.member(row, place) : holders[offset[row] + place];
  }

  /** Returns the weight of a row's parcels that are not put. */
  public long open(int row) {
    return open[row];
  }

  /** Returns how much a row's places lack of their least, in all. */
  public long lacking(int row) {
    return lacking[row];
  }

  /** Returns the number of places, over all rows, whose sum is out of bounds. */
  public int broken() {
    return broken;
  }

  /** Puts a parcel on a machine, or with the sign -1 takes it away. */
  public void add(int parcel, int machine, int sign) {
    for (int entry = table.start[parcel]; entry < table.start[parcel + 1]; entry++) {
      int index = table.row[entry];
      Row row = table.rows[index];
      int place = row.placeOf(machine);
      long change = sign * table.weight[entry];
      long after;
      if (offset[index] == HASHED) {
        after = hashed.add(index, place, (int) change, parcel);
      } else {
        after = sums[offset[index] + place] + change;
        sums[offset[index] + place] = after;
        holders[offset[index] + place] ^= parcel;
      }
      long before = after - change;
      long most = row.most(place);
      broken += (after > most ? 1 : 0) - (before > most ? 1 : 0);
      if (row.least > 0) {
        broken += (after < row.least ? 1 : 0) - (before < row.least ? 1 : 0);
        lacking[index] += Math.min(before, row.least) - Math.min(after, row.least);
      }
      open[index] -= change;
      if (table.weight[entry] < 0) {
        openNegative[index] -= change;
      }
    }
  }

  /** Returns whether each of its rows {@linkplain #takes takes} a parcel that is not put yet. */
  public boolean admits(int parcel, int machine) {
    return admits(parcel, machine, table.start[parcel + 1]);
  }

  /** Returns the same without the rules on counts, for a search that bounds those more tightly. */
  public boolean admitsButForCounts(int parcel, int machine) {
    return admits(parcel, machine, table.start[parcel + 1] - (table.hasCounts ? 1 : 0));
  }

  private boolean admits(int parcel, int machine, int endOfEntries) {
    for (int entry = table.start[parcel]; entry < endOfEntries; entry++) {
      if (!takes(table.row[entry], machine, table.weight[entry])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns false if a row can no longer be met once a machine gets this weight: its place would
   * pass its most even with every negative weight left, or too little would remain for the places
   * that are below their least.
   */
  public boolean takes(int index, int machine, long weight) {
    Row row = table.rows[index];
    int place = row.placeOf(machine);
    long sum = sum(index, place);
    if (sum + Math.max(0, weight) + openNegative[index] > row.most(place)) {
      return false;
    }
    long beyondLeast = Math.min(weight, sum + weight - row.least);
    return row.least == 0 || beyondLeast <= Math.max(0, open[index] - lacking[index]);
  }
}
