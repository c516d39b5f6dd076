package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.model.Rng;

/** A set of machines with constant-time update and random choice. */
final class MachineSet {
  private final int[] members;

  /** One more than a member's place, and 0 for the others. */
  private final int[] places;

  private int size;

  MachineSet(int machines) {
    members = new int[machines];
    places = new int[machines];
  }

  void put(int machine, boolean member) {
    if (member && places[machine] == 0) {
      members[size++] = machine;
      places[machine] = size;
    } else if (!member && places[machine] != 0) {
      int last = members[--size];
      members[places[machine] - 1] = last;
      places[last] = places[machine];
      places[machine] = 0;
    }
  }

  int size() {
    return size;
  }

  int any(Rng rng) {
    return members[rng.below(size)];
  }
}
