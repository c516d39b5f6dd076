package io.multifit.internal;

/**
 * How many members of each group are on each machine: a hash table with linear probing, whose size
 * follows the members and not groups times machines.
 */
public final class Occupancy {

  private long[] keys = new long[64];

  /** A slot with the count 0 is free. */
  private int[] counts = new int[64];

  /** The exclusive or of the members in each slot, which is the member if there is one. */
  private int[] members = new int[64];

  private int used;

  /** Returns the members of a group on a machine. */
  public int count(int group, int machine) {
    return counts[slot(key(group, machine))];
  }

  /** Returns the member of a group on a machine that has exactly one. */
  int member(int group, int machine) {
    return members[slot(key(group, machine))];
  }

  /** Adds a member of a group to a machine, or with -1 takes it away, and returns the count. */
  public int add(int group, int machine, int change, int member) {
    int slot = slot(key(group, machine));
    used += counts[slot] == 0 ? 1 : 0;
    keys[slot] = key(group, machine);
    members[slot] = counts[slot] == 0 ? member : members[slot] ^ member;
    counts[slot] += change;
    int count = counts[slot];
    if (count == 0) {
      used--;
      closeGap(slot);
    } else if (used > keys.length / 4) {
      grow();
    }
    return count;
  }

  private static long key(int group, int machine) {
    return ((long) group << 32) | machine;
  }

  private int slot(long key) {
    int slot = (int) (((key ^ (key >>> 17)) * 0x9E3779B97F4A7C15L) >>> 33) & (keys.length - 1);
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
      put(keys[next], count, members[next]);
    }
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldCounts = counts;
    int[] oldMembers = members;
    members = new int[2 * oldKeys.length];
    keys = new long[2 * oldKeys.length];
    counts = new int[keys.length];
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldCounts[slot] != 0) {
        put(oldKeys[slot], oldCounts[slot], oldMembers[slot]);
      }
    }
  }

  private void put(long key, int count, int member) {
    int slot = slot(key);
    keys[slot] = key;
    counts[slot] = count;
    members[slot] = member;
  }
}
