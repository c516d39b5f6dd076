package io.multifit.internal;

/**
 * How many members of each group are on each machine: a hash table with linear probing, whose size
 * follows the members and not groups times machines.
 */
public final class Occupancy {
  private long[] keys = new long[64];

  /** A slot with the count 0 is free. */
  private int[] counts = new int[64];

  private int used;

  /** Returns the members of a group on a machine. */
  public int count(int group, int machine) {
    return counts[slot(key(group, machine))];
  }

  /** Returns the members of all these groups on a machine. */
  public int count(int[] groups, int machine) {
    int sum = 0;
    for (int group : groups) {
      sum += count(group, machine);
    }
    return sum;
  }

  /** Adds a member of each group to a machine, or with -1 takes one away. */
  public void add(int[] groups, int machine, int change) {
    for (int group : groups) {
      add(group, machine, change);
    }
  }

  /** Adds a member of a group to a machine, or with -1 takes one away. */
  public void add(int group, int machine, int change) {
    int slot = slot(key(group, machine));
    used += counts[slot] == 0 ? 1 : 0;
    keys[slot] = key(group, machine);
    counts[slot] += change;
    if (counts[slot] == 0) {
      used--;
      closeGap(slot);
    } else if (used > keys.length / 4) {
      grow();
    }
  }

  private static long key(int group, int machine) {
    return (long) group << 32 | machine;
  }

  private int slot(long key) {
    int slot = (int) ((key ^ key >>> 17) * 0x9E3779B97F4A7C15L >>> 33) & (keys.length - 1);
    while (counts[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  /** Inserts again the entries that follow a freed slot, since a probe would now stop short. */
  private void closeGap(int freed) {
    int mask = keys.length - 1;
    for (int next = (freed + 1) & mask; counts[next] != 0; next = (next + 1) & mask) {
      int count = counts[next];
      counts[next] = 0;
      put(keys[next], count);
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldCounts = counts;
    keys = new long[2 * oldKeys.length];
    counts = new int[keys.length];
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldCounts[slot] != 0) {
        put(oldKeys[slot], oldCounts[slot]);
      }
    }
  }

  private void put(long key, int count) {
    int slot = slot(key);
    keys[slot] = key;
    counts[slot] = count;
  }
}
