package org.muxplan.queueing.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** Sources that send exactly one cell in every slot for which they are on. */
public final class ChannelRateSources {
  private static final double ROUNDING = 1e-9;

  private ChannelRateSources() {}

  /** Returns why a problem's sources are not of this sort, in the words of a refusal. */
  public static Optional<String> objection(QueueProblem problem) {
    if (problem.hasAdmissionControl()) {
      return Optional.of("it needs a fixed number of sources, but calls arrive at random here");
    }
    for (SourceGroup group : problem.groups()) {
      double ratio = group.source().peakRate() / problem.slotRate();
      if (Math.abs(ratio - 1) > ROUNDING) {
        return Optional.of(
            "it needs every source's peak rate to equal one channel's rate, but one has "
                + tellFromOne(ratio)
                + " times that rate");
      }
      if (group.source() instanceof Source.OnOff source
          && !(source.on().wholeSlots() && source.off().wholeSlots())) {
        return Optional.of(
            "it needs periods in whole slots (Geometric, NegativeBinomial, whole Constant or a"
                + " Mixture of those)");
      }
    }
    return Optional.empty();
  }

  /** Prints a ratio with three digits, or as many more as it takes not to read as 1. */
  private static String tellFromOne(double ratio) {
    int digits = 3 + (int) Math.max(0, -Math.log10(Math.abs(ratio - 1)));
    BigDecimal rounded = new BigDecimal(Math.min(ratio, Double.MAX_VALUE), new MathContext(digits));
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** Tells whether a period in whole slots is geometric, however it is written. */
  public static boolean isGeometric(Period period) {
    Period geometric = Period.geometric(period.branches().get(0).period().mean());
    return period.mean() == 1
        || period.branches().stream().allMatch(branch -> branch.period().equals(geometric));
  }

  /** Returns the groups whose sources switch on and off. */
  public static List<SourceGroup> onOff(QueueProblem problem) {
    return problem.groups().stream().filter(g -> g.source() instanceof Source.OnOff).toList();
  }

  /** Returns the number of sources that are always on. */
  public static long alwaysOn(QueueProblem problem) {
    return problem.sources() - onOff(problem).stream().mapToLong(SourceGroup::count).sum();
  }

  /** Tells whether every source can have a channel to itself, so that no cell ever waits. */
  public static boolean neverQueue(QueueProblem problem) {
    return problem.sources() <= problem.channels();
  }

  /** Solves a problem whose sources {@link #neverQueue}: the content is the number that are on. */
  public static Solution.Builder withoutQueue(QueueProblem problem) {
    CountWeights active = CountWeights.of(CountLaw.fixed(0));
    for (SourceGroup group : problem.groups()) {
      CountLaw law = CountLaw.binomial(group.count(), group.source().activity());
      active = active.plus(CountWeights.of(law));
    }
    Solution.Builder solution = Solution.of(Kind.EXACT, 0).meanContent(active.mean());
    int step = 1 + active.most() / 100;
    for (long cells = 0; cells < active.most(); cells += step) {
      solution.tailPoint(cells, active.above(cells));
    }
    return solution;
  }
}
