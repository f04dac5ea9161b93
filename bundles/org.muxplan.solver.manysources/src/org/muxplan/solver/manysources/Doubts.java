package org.muxplan.solver.manysources;

import java.util.ArrayList;
import java.util.List;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;

/** Recognises the ports on which the method is known to be far off. */
record Doubts(QueueProblem problem, Traffic traffic) {
  private static final int TINY_BUFFER = 20;
  private static final double TINY_BURST = 5;

  /** Cells per slot at which about ten sources fill a channel. */
  private static final double FAST = 0.1;

  /** A loss this far below its target holds whatever the error. */
  private static final double SAFE_SHARE = 0.01;

  private static final double NEARLY_FULL = 0.1;
  private static final int FEW_PERIODIC = 6;
  private static final int FEW_CONSTANT = 3;

  /** Returns a sentence for each doubt about a port that can lose cells. */
  List<String> warnings(BurstScale bursts, double clr) {
    List<String> warnings = new ArrayList<>();
    boolean lossMatters = clr > SAFE_SHARE * problem.maxLoss();
    if (hangsOnSingleCells()) {
      warnings.add(
          "With few sources, bursts of a few cells and so small a buffer, the loss hangs on single"
              + " cells and may be far off. Check it by simulation.");
    } else if (lossMatters && (bursts.lumpy() || hangsOnWholeBursts())) {
      warnings.add(
          "The loss hangs on a few large sources being on together, and may be off by a factor of"
              + " 2 or more. Check it by simulation.");
    }
    if (driftsInAndOutOfStep()) {
      warnings.add(
          "Constant-rate sources of several rates fill this link almost exactly. The loss then hangs"
              + " on how they drift into step, and may be off by a factor of 2 or more.");
    }
    if (hangsOnPhases(lossMatters)) {
      warnings.add(
          "Strictly periodic bursts are few here, or nearly fill the link. The loss and E[s] then hang"
              + " on their phases, and may be off by a factor of 2 or more. Check them by simulation.");
    }
    return warnings;
  }

  /** Tells whether neither bursts nor buffer hold enough cells to be a fluid with some jitter. */
  private boolean hangsOnSingleCells() {
    return problem.buffer() <= TINY_BUFFER
        && traffic.classes().stream().anyMatch(each -> each.peak() >= FAST && hasTinyBursts(each));
  }

  private static boolean hasTinyBursts(SourceClass each) {
    return each.group().source() instanceof Source.OnOff source
        && source.on().secondMoment() <= TINY_BURST * source.on().mean();
  }

  /** Tells whether most cells come in the constant bursts of a class of up to three sources. */
  private boolean hangsOnWholeBursts() {
    return traffic.classes().stream()
        .anyMatch(
            each ->
                each.constantBurst() > 0
                    && each.group().count() <= FEW_CONSTANT
                    && each.meanRate() > traffic.mean() / 2);
  }

  /** Tells whether less than a cell of drift separates unlike steady sources from a full link. */
  private boolean driftsInAndOutOfStep() {
    double slowest = traffic.classes().get(0).peak();
    double drift = Math.abs(traffic.capacity() - traffic.mean());
    return traffic.deviation() == 0 && slowest < traffic.fastestPeak() && drift < slowest;
  }

  /**
   * Tells whether periodic bursts make most of the traffic, and are few or nearly fill the link.
   */
  private boolean hangsOnPhases(boolean lossMatters) {
    List<SourceClass> periodic =
        traffic.classes().stream().filter(each -> Double.isFinite(each.cycle())).toList();
    boolean few = periodic.stream().mapToLong(each -> each.group().count()).sum() <= FEW_PERIODIC;
    return periodic.stream().mapToDouble(SourceClass::meanRate).sum() > traffic.mean() / 2
        && (few && lossMatters || Math.abs(problem.load() - 1) < NEARLY_FULL);
  }
}
