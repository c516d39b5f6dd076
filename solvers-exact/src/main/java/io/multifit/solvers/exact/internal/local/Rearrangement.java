package io.multifit.solvers.exact.internal.local;

import io.multifit.solvers.exact.internal.engine.Meter;
import io.multifit.solvers.exact.internal.engine.Rng;
import io.multifit.solvers.exact.internal.model.Model;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;

/**
 * Local search that moves a job on every machine at once, for the price of two sorts, after the
 * rearrangement algorithm of Puccetti and Rüschendorf (2012). A few dozen rounds level any number
 * of machines, where a search by pairs would not have visited each.
 *
 * <p>It works on one {@link Block} at a time. Machines go to the blocks in turn, so that each is a
 * fair sample.
 */
public final class Rearrangement {
  private static final int BLOCK_MACHINES = 1 << 14;

  /** A block copies its jobs, so this bounds the memory where each machine has very many. */
  private static final int BLOCK_JOBS = 1 << 21;

  /** A block is left once this many rounds have not cut its squared misses by {@link #GAIN}. */
  private static final int PATIENCE = 8;

  private static final double GAIN = 0.1;

  /** Once no machine misses its limit by this share of it, only the cheap rounds go on. */
  private static final double NEGLIGIBLE_MISS = 5e-5;

  /** Rounds count as cheap until their number times that of the machines reaches this. */
  private static final int CHEAP = 2_000_000;

  private static final int GATHERING_ROUNDS = 4;
  private static final int EVENING_ROUNDS = 15;

  private final Model model;
  private final IntToLongFunction limits;
  private final int[] machineOfRank;
  private final Meter meter;
  private final Rng rng = new Rng(0);
  private final int blocks;

  /**
   * Prepares to change a schedule in place. If the meter stops the work, the schedule is whole.
   *
   * @param limits the capacity or demand of each machine
   * @param machineOfRank negative for a job that is to be left out
   */
  public Rearrangement(Model model, IntToLongFunction limits, int[] machineOfRank, Meter meter) {
    this.model = model;
    this.limits = limits;
    this.machineOfRank = machineOfRank;
    this.meter = meter;
    int byJobs = Math.min(model.jobs / BLOCK_JOBS, (model.machines - 1) / 2);
    blocks = Math.max((model.machines - 1) / BLOCK_MACHINES, byJobs) + 1;
  }

  /** Levels the machines' rooms until every limit is kept or the gains dry up. */
  public void level() {
    forEachBlock(block -> level(block, true));
  }

  void levelKeepingCounts() {
    forEachBlock(block -> level(block, false));
  }

  /** Levels, and then gathers what is still missed on few machines. */
  public void satisfyMost() {
    forEachBlock(
        block -> {
          level(block, true);
          for (int round = 0; round < GATHERING_ROUNDS && block.worstMiss() > 0; round++) {
            block.satisfyMost();
          }
        });
  }

  /** Levels for a few rounds whatever the limits, as long as the rooms grow more alike. */
  public void even() {
    forEachBlock(
        block -> {
          double before = Double.POSITIVE_INFINITY;
          for (int round = 0; round < EVENING_ROUNDS; round++) {
            if (round % 3 == 0) {
              double spread = block.spread();
              if (spread >= (1 - GAIN) * before) {
                return;
              }
              before = spread;
            }
            block.level(round % 3 == 0);
          }
        });
  }

  private void level(Block block, boolean changesCounts) {
    int cheapRounds = CHEAP / model.machines;
    int patience = Math.max(PATIENCE, Math.min(100, cheapRounds / 20));
    double record = block.squaredMisses();
    for (int round = 0, idle = 0; record > 0 && idle < patience; round++) {
      if (round >= cheapRounds && (double) block.worstMiss() < NEGLIGIBLE_MISS * block.meanLimit) {
        return;
      }
      block.level(changesCounts && round % 3 == 2);
      double misses = block.squaredMisses();
      idle = misses < (1 - GAIN) * record ? 0 : idle + 1;
      record = idle == 0 ? misses : record;
    }
  }

  private void forEachBlock(Consumer<Block> action) {
    int[] ends = new int[blocks + 1];
    for (int rank = 0; rank < model.jobs; rank++) {
      if (machineOfRank[rank] >= 0) {
        ends[machineOfRank[rank] % blocks + 1]++;
      }
      meter.spend(3);
    }
    for (int index = 0; index < blocks; index++) {
      ends[index + 1] += ends[index];
    }
    int[] ranks = new int[ends[blocks]];
    for (int rank = 0; rank < model.jobs; rank++) {
      if (machineOfRank[rank] >= 0) {
        ranks[ends[machineOfRank[rank] % blocks]++] = rank;
      }
      meter.spend(5);
    }
    for (int index = 0, from = 0; index < blocks; from = ends[index++]) {
      Block block = block(index, ranks, from, ends[index]);
      action.accept(block);
      int[] machines = block.machines();
      for (int job = 0; job < machines.length; job++) {
        machineOfRank[ranks[from + job]] = machines[job] * blocks + index;
      }
      meter.spend((long) model.touch * machines.length / 2);
    }
  }

  private Block block(int index, int[] ranks, int from, int to) {
    long[] own = new long[(model.machines - 1 - index) / blocks + 1];
    for (int machine = 0; machine < own.length; machine++) {
      own[machine] = limits.applyAsLong(machine * blocks + index);
    }
    long[] sizes = new long[to - from];
    Block block = new Block(model.covering, own, sizes, rng, meter);
    for (int job = 0; job < sizes.length; job++) {
      sizes[job] = model.size(ranks[from + job]);
      block.add(machineOfRank[ranks[from + job]] / blocks, job);
      meter.spend(model.touch / 2);
    }
    return block;
  }
}
