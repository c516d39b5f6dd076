package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;

/** The machines in a heap by their room: the limit less the load. */
public final class RoomHeap {
  private final long[] rooms;
  private final int[] machines;

  /** Takes over the array. */
  public RoomHeap(long[] rooms, Meter meter) {
    this.rooms = rooms;
    machines = new int[rooms.length];
    for (int place = rooms.length - 1; place >= 0; place--) {
      sink(place, place, rooms[place]);
      meter.spend(10);
    }
  }

  public long mostRoom() {
    return rooms[0];
  }

  /** Adds a job to the machine with the most room, and returns that machine. */
  public int add(long size) {
    int machine = machines[0];
    sink(0, machine, rooms[0] - size);
    return machine;
  }

  /** Returns the machine with the most room. */
  int roomiest() {
    return machines[0];
  }

  /** Puts the machine with the most room last for good. */
  void retire() {
    sink(0, machines[0], Long.MIN_VALUE);
  }

  private void sink(int place, int machine, long room) {
    for (int child = 2 * place + 1; child < rooms.length; place = child, child = 2 * child + 1) {
      child += child + 1 < rooms.length && rooms[child + 1] > rooms[child] ? 1 : 0;
      if (rooms[child] <= room) {
        break;
      }
      rooms[place] = rooms[child];
      machines[place] = machines[child];
    }
    rooms[place] = room;
    machines[place] = machine;
  }
}
