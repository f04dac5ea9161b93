package org.muxplan.solver.semimarkov;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.ChannelRateSources;
import org.muxplan.queueing.numerics.CountWeights;
import org.muxplan.queueing.numerics.Occupancies;

/** Counts the operations and the memory of a semi-Markov solution without listing its states. */
final class SuperpositionCost {
  private static final int MOST_SOURCES = 500;
  private static final int MOST_STATES = 3000;
  private static final double SECONDS_PER_OPERATION = 2e-9;

  /** The rows of dense matrices are added several numbers at a time. */
  private static final double SECONDS_PER_DENSE_OPERATION = 4e-10;

  private static final double OPERATIONS_PER_TERM = 25;

  private final QueueProblem problem;
  private final double levels;
  private final long spareChannels;
  private double states = 1;

  /** The number of pairs of a state and a choice of sources that switch. */
  private double moves = 1;

  private SuperpositionCost(QueueProblem problem) {
    this.problem = problem;
    levels = problem.buffer() + 1.0;
    spareChannels = problem.channels() - ChannelRateSources.alwaysOn(problem);
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      Source.OnOff source = (Source.OnOff) group.source();
      int conditions =
          (ChannelRateSources.isGeometric(source.on()) ? 1 : 2)
              + (ChannelRateSources.isGeometric(source.off()) ? 1 : 2);
      states *= Occupancies.count(group.count(), conditions);
      moves *= Occupancies.count(group.count(), 2L * conditions);
    }
  }

  static Assessment assess(QueueProblem problem, Kind kind) {
    if (problem.sources() > MOST_SOURCES) {
      return new Assessment.Declines(
          "it takes at most " + MOST_SOURCES + " sources, but there are " + problem.sources());
    }
    SuperpositionCost cost = new SuperpositionCost(problem);
    if (cost.states > MOST_STATES) {
      return new Assessment.Declines(
          String.format(
              Locale.ROOT,
              "the superposition has %s states, past the limit of %d",
              cost.states < 1e9 ? String.valueOf((long) cost.states) : "more than 1e9",
              MOST_STATES));
    }
    return cost.withinBudget(kind);
  }

  private Assessment withinBudget(Kind kind) {
    CountWeights byArrivals = statesByArrivals(ChannelRateSources::isGeometric);
    CountWeights switches = statesByArrivals(period -> false);
    boolean rising = byArrivals.above(spareChannels) < byArrivals.below(spareChannels);
    double entries = rising ? byArrivals.above(spareChannels) : byArrivals.below(spareChannels);
    double turns =
        Math.min(
            states - entries,
            rising ? switches.above(spareChannels) : switches.below(spareChannels));
    double size = entries * levels;
    double sweep = levels * (moves * levels + states * states / 4);
    double operations =
        kernel(byArrivals) + (turns + 2) * sweep / 2 + 2 * turns * size * levels + sweep;
    double dense = size * size * (turns * levels / 2 + size / 3) + states * states * states;
    double horizon = hasSwitches() ? Superposition.horizon(problem) : 0;
    double stored =
        size * (size + levels + turns)
            + (moves + 4 * states) * (levels + 5)
            + 3 * states * states
            + 8 * horizon * problem.groups().size();
    return Assessment.withinBudget(
        kind,
        SECONDS_PER_OPERATION * operations + SECONDS_PER_DENSE_OPERATION * dense,
        Double.BYTES * stored,
        String.format(
            Locale.ROOT, "%.0f states and sojourns of up to %.0f slots", states * levels, horizon));
  }

  private boolean hasSwitches() {
    return !ChannelRateSources.onOff(problem).isEmpty();
  }

  /** A sojourn is long only if no source is on, or if the on-periods are long too. */
  private double kernel(CountWeights byArrivals) {
    if (!hasSwitches()) {
      return 0;
    }
    double horizon = Superposition.horizon(problem);
    double longestOn = 0;
    double tables = 0;
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      Source.OnOff source = (Source.OnOff) group.source();
      longestOn = Math.max(longestOn, SlotLaw.reach(source.on()));
      tables += tableTerms(source.on(), horizon) + tableTerms(source.off(), horizon);
    }
    double sojourns = byArrivals.at(0) * horizon + states * Math.min(horizon, levels + longestOn);
    double perSlot = 2 * moves / states + OPERATIONS_PER_TERM * problem.sources();
    return sojourns * perSlot + 2 * OPERATIONS_PER_TERM * tables + 100 * moves;
  }

  private static double tableTerms(Period period, double horizon) {
    return period.branches().stream()
        .mapToDouble(
            b -> b.period() instanceof Period.NegativeBinomial n ? horizon + n.stages() : 1)
        .sum();
  }

  private CountWeights statesByArrivals(Predicate<Period> oneCondition) {
    CountWeights tally = new CountWeights(0, new double[] {1});
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      Source.OnOff source = (Source.OnOff) group.source();
      boolean plainOn = oneCondition.test(source.on());
      boolean plainOff = oneCondition.test(source.off());
      double[] own = new double[group.count() + 1];
      Arrays.setAll(own, on -> (plainOn ? 1 : on + 1.0) * (plainOff ? 1 : own.length - on));
      tally = tally.plus(new CountWeights(0, own));
    }
    return tally;
  }
}
