package org.muxplan.solver.quasistationary;

import java.util.HashMap;
import java.util.Map;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.numerics.CountWeights;

/**
 * The values of the paper's recursion (8) to (16), in time N·S in place of N·M·S.
 *
 * <p>Let W(t) be arrivals less departures over the last t slots. The content exceeds x if W reaches
 * x before x − S − 1, and a slot is idle if W reaches −S − 1 before it is back at 0. Between these
 * barriers time and height fix the number of cells, so one {@link StripWalk} serves every M: its
 * Poisson weights only need conditioning on M cells in N slots.
 *
 * <p>Each idle slot beyond N − M is a lost cell. For M ≤ N these are the idle slots whose walk does
 * come back to 0 later in the period, which the ballot theorem counts without a subtraction.
 */
final class ExactPeriodicQueue implements PeriodicQueue {
  private static final double NEGLIGIBLE = 1e-40;

  private final int period;
  private final int buffer;
  private final int top;
  private final Progress progress;
  private final PoissonWeights poisson;
  private final Map<Integer, Double> losses = new HashMap<>();

  /** At t, the weight of reaching −S − 1 for the first time in slot t, before 0. */
  private final double[] idle;

  /** At t, the weight of having done so and being back at 0 in slot t. */
  private final double[] idleAndBack;

  ExactPeriodicQueue(int period, int buffer, Progress progress) {
    this.period = period;
    this.buffer = buffer;
    this.progress = progress;
    top = Math.min(buffer, period);
    poisson = new PoissonWeights(period);
    idle = new double[period + 1];
    idleAndBack = new double[period + 1];
    if (buffer < period) {
      findIdleSlots();
    }
  }

  private void findIdleSlots() {
    StripWalk walk = new StripWalk(top, poisson);
    double[] climb = new double[period + 1];
    for (int slot = 1; slot <= period; slot++) {
      progress.checkCancelled();
      walk.step();
      idle[slot] = walk.fallen(top);
      climb[slot] = poisson.of(slot + top + 1L, slot);
      for (int earlier = top + 1; earlier < slot; earlier++) {
        idleAndBack[slot] += idle[earlier] * climb[slot - earlier];
      }
    }
  }

  @Override
  public double loss(int sources) {
    return losses.computeIfAbsent(sources, m -> m > period ? overloadLoss(m) : underloadLoss(m));
  }

  private double overloadLoss(int sources) {
    progress.checkCancelled();
    double logAll = poisson.log(sources, period);
    double idleShare = 0;
    double rest = 1;
    for (int slot = top + 1; slot < period && rest > NEGLIGIBLE; slot++) {
      rest = rest(sources - slot + top + 1L, slot, logAll);
      idleShare += idle[slot] * rest;
    }
    return (sources - period + period * idleShare) / sources;
  }

  private double underloadLoss(int sources) {
    progress.checkCancelled();
    double logAll = poisson.log(sources, period);
    double lostPerSlot = 0;
    for (int slot = top + 2; slot <= sources; slot++) {
      lostPerSlot +=
          idleAndBack[slot] * rest(sources - slot, slot, logAll) * staysBelow(sources - slot, slot);
    }
    return period * lostPerSlot / sources;
  }

  /** Returns the weight of so many cells after a slot, over the weight of the whole period. */
  private double rest(long cells, int slot, double logAll) {
    return Math.exp(poisson.log(cells, period - slot) - logAll);
  }

  /** Returns the probability that so many cells after a slot never bring W back to its height. */
  private double staysBelow(int cells, int slot) {
    return slot == period ? 1 : (double) (period - slot - cells) / (period - slot);
  }

  @Override
  public Content content(CountWeights sources) {
    double[] aboveEmpty = new double[top + 1];
    double[] belowFull = new double[top + 1];
    StripWalk walk = new StripWalk(top, poisson);
    for (int slot = 1; slot <= period; slot++) {
      progress.checkCancelled();
      progress.report((double) slot / period);
      walk.step();
      for (int i = 0; i <= sources.most() - sources.least(); i++) {
        int count = sources.least() + i;
        double weight = sources.at(count);
        if (weight > RARE && count > period) {
          addFalls(walk, slot, count, weight, belowFull);
        } else if (weight > RARE) {
          addRises(walk, slot, count, weight, aboveEmpty);
        }
      }
    }
    return new Content(buffer, aboveEmpty, sources.above(period), belowFull);
  }

  /**
   * Adds the walks that reach each height x first, and are there for the last time in this slot.
   */
  private void addRises(StripWalk walk, int slot, int sources, double weight, double[] above) {
    int cells = sources - slot;
    double share = weight * rest(cells, slot, poisson.log(sources, period));
    double perSlot = 1.0 / Math.max(1, period - slot);
    for (int x = 0; x <= top && share > NEGLIGIBLE; x++, cells--) {
      above[x] += share * walk.risen(top - x) * staysBelow(cells, slot);
      share *= cells * perSlot;
    }
  }

  /** Adds the walks that reach each depth y + 1 first, in this slot. */
  private void addFalls(StripWalk walk, int slot, int sources, double weight, double[] below) {
    long cells = sources - slot + 1L;
    double share = weight * rest(cells, slot, poisson.log(sources, period));
    for (int y = 0; y <= top && share > NEGLIGIBLE; y++) {
      below[y] += share * walk.fallen(y);
      share *= (double) (period - slot) / ++cells;
    }
  }
}
