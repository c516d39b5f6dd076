package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.solvers.exact.internal.engine.Meter;
import java.util.Arrays;

/**
 * Dinic's maximum flow (1970). Edge e and its reverse, e ^ 1, each hold what they can still take.
 */
final class MaxFlow {
  static final int SOURCE = 0;
  static final int SINK = 1;
  private static final int NONE = -1;

  private final Meter meter;
  private int[] firstEdge = {NONE, NONE};
  private int[] nextEdge = new int[16];
  private int[] heads = new int[16];
  private long[] residual = new long[16];
  private int nodes = 2;
  private int edges;

  MaxFlow(Meter meter) {
    this.meter = meter;
  }

  int addNode() {
    if (nodes == firstEdge.length) {
      firstEdge = Arrays.copyOf(firstEdge, 2 * nodes);
    }
    firstEdge[nodes] = NONE;
    return nodes++;
  }

  int addEdge(int from, int to, long capacity) {
    if (edges == heads.length) {
      nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
      heads = Arrays.copyOf(heads, 2 * edges);
      residual = Arrays.copyOf(residual, 2 * edges);
    }
    link(from, to, capacity);
    link(to, from, 0);
    meter.spend(20);
    return edges - 2;
  }

  long flow(int edge) {
    return residual[edge ^ 1];
  }

  boolean isFull(int edge) {
    return residual[edge] == 0;
  }

  void widen(int edge, long more) {
    residual[edge] += more;
  }

  /** Augments until no path is left. No edge into the sink ever loses flow. */
  void maximize() {
    int[] path = new int[nodes];
    for (int[] level = levels(SOURCE, true); level[SINK] != NONE; level = levels(SOURCE, true)) {
      int[] untried = Arrays.copyOf(firstEdge, nodes);
      for (int depth = 0, node = SOURCE; depth > 0 || untried[SOURCE] != NONE; ) {
        int edge = untried[node];
        meter.spend(6);
        if (node == SINK) {
          push(path, depth);
          depth = 0;
          node = SOURCE;
        } else if (edge == NONE) {
          level[node] = NONE;
          node = heads[path[--depth] ^ 1];
        } else if (residual[edge] > 0 && level[heads[edge]] == depth + 1) {
          path[depth++] = edge;
          node = heads[edge];
        } else {
          untried[node] = nextEdge[edge];
        }
      }
    }
  }

  /**
   * Returns the length of the shortest residual path from a node to each other, or backwards, or
   * else -1. No path leads through the source or the sink.
   */
  int[] levels(int start, boolean forwards) {
    int[] level = new int[nodes];
    Arrays.fill(level, NONE);
    int[] queue = new int[nodes];
    queue[0] = start;
    level[start] = 0;
    for (int at = 0, end = 1; at < end; at++) {
      int node = queue[at];
      for (int edge = at > 0 && node <= SINK ? NONE : firstEdge[node];
          edge != NONE;
          edge = nextEdge[edge]) {
        if (level[heads[edge]] == NONE && residual[forwards ? edge : edge ^ 1] > 0) {
          level[heads[edge]] = level[node] + 1;
          queue[end++] = heads[edge];
        }
      }
    }
    meter.spend(4L * (edges + nodes));
    return level;
  }

  private void push(int[] path, int length) {
    long amount = Long.MAX_VALUE;
    for (int i = 0; i < length; i++) {
      amount = Math.min(amount, residual[path[i]]);
    }
    for (int i = 0; i < length; i++) {
      residual[path[i]] -= amount;
      residual[path[i] ^ 1] += amount;
    }
  }

  private void link(int from, int to, long capacity) {
    heads[edges] = to;
    residual[edges] = capacity;
    nextEdge[edges] = firstEdge[from];
    firstEdge[from] = edges++;
  }
}
