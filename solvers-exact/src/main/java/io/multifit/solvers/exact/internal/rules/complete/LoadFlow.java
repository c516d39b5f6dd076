package io.multifit.solvers.exact.internal.rules.complete;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.rules.model.Goal;
import io.multifit.solvers.exact.internal.rules.model.RuleModel;

/**
 * Lets parcels be cut up among their allowed machines, which makes a goal a flow problem. It finds
 * any set of machines that has too much bound to it, or too little open to it.
 */
public final class LoadFlow {
  private LoadFlow() {}

  /** Returns whether even parcels that are cut up cannot reach the goal. */
  public static boolean refutes(RuleModel model, Goal goal, Meter meter) {
    MaxFlow network = new MaxFlow(meter);
    int anywhere = network.addNode();
    int[] machines = new int[model.machines];
    int[] outlets = new int[model.machines];
    for (int machine = 0; machine < machines.length; machine++) {
      machines[machine] = network.addNode();
      network.addEdge(anywhere, machines[machine], model.total);
      outlets[machine] =
          network.addEdge(machines[machine], MaxFlow.SINK, Math.max(0, goal.limits[machine]));
    }
    long free = 0;
    for (int parcel = 0; parcel < model.sizes.length; parcel++) {
      int[] allowed = model.parcels.allowed(parcel);
      if (allowed == null) {
        free += model.sizes[parcel];
        continue;
      }
      int node = network.addNode();
      network.addEdge(MaxFlow.SOURCE, node, model.sizes[parcel]);
      for (int machine : allowed) {
        if (model.covering || model.sizes[parcel] <= goal.limits[machine]) {
          network.addEdge(node, machines[machine], model.sizes[parcel]);
        }
      }
    }
    network.addEdge(MaxFlow.SOURCE, anywhere, free);
    network.maximize();
    long placed = 0;
    boolean served = true;
    for (int outlet : outlets) {
      placed += network.flow(outlet);
      served &= network.isFull(outlet);
    }
    return model.covering ? !served : placed < model.total;
  }
}
