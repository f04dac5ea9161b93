package org.muxplan.solver.markovchain;

import java.util.Arrays;
import java.util.Locale;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.ChannelRateSources;
import org.muxplan.queueing.numerics.CountWeights;
import org.muxplan.queueing.numerics.Occupancies;

/** Counts the operations and the memory of the chain without building it. */
final class ChainCost {
  private static final int MOST_PHASE_STATES = 3000;
  private static final double SECONDS_PER_OPERATION = 1e-9;
  private static final double OPERATIONS_PER_ROW = 100;
  private static final double BYTES_PER_ROW = 80;

  private ChainCost() {}

  static Assessment assess(QueueProblem problem) {
    double states = 1;
    double building = 0;
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      Source.OnOff source = (Source.OnOff) group.source();
      long phases = PhaseType.phases(source.on()) + PhaseType.phases(source.off());
      double own = Occupancies.count(group.count(), phases);
      states *= own;
      building += 10 * own * own * (1 + group.count() / (2.0 * phases - 1));
    }
    if (states > MOST_PHASE_STATES) {
      return new Assessment.Declines(
          String.format(
              Locale.ROOT,
              "the sources' phases make %s states per buffer level, past the limit of %d",
              states < 1e9 ? String.valueOf((long) states) : "more than 1e9",
              MOST_PHASE_STATES));
    }
    return elimination(problem, states, building);
  }

  /** Only rows that do not raise the backlog are folded, and only they spread over the band. */
  private static Assessment elimination(QueueProblem problem, double states, double building) {
    CountWeights byArrivals = statesByArrivals(problem);
    double levels = problem.buffer() + 1.0;
    long spare = problem.channels() - ChannelRateSources.alwaysOn(problem);
    double folded = byArrivals.below(spare + 1);
    double levelsFolded = 0;
    for (int on = 0; on <= Math.min(spare, byArrivals.most()); on++) {
      levelsFolded += byArrivals.at(on) * Math.min(spare - on + 0.5, levels / 2);
    }
    double band = states * Math.min(levels, problem.sources() - problem.channels() + 1.0);
    double levelEntries = (states - folded) * states + folded * band;
    double perLevel = (levelsFolded + 4) * levelEntries + OPERATIONS_PER_ROW * states;
    double operations = building + levels * perLevel + states * states * states / 3;
    double window = Math.min(levels, Math.max(0, spare) + 2.0) * levelEntries;
    double stored = levels * levelsFolded * states + window + 3 * states * states;
    return Assessment.withinBudget(
        Kind.EXACT,
        SECONDS_PER_OPERATION * operations,
        Double.BYTES * (stored + problem.channels()) + BYTES_PER_ROW * levels * states,
        String.format(Locale.ROOT, "%.0f states", levels * states));
  }

  private static CountWeights statesByArrivals(QueueProblem problem) {
    CountWeights tally = new CountWeights(0, new double[] {1});
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      Source.OnOff source = (Source.OnOff) group.source();
      long onPhases = PhaseType.phases(source.on());
      long offPhases = PhaseType.phases(source.off());
      double[] own = new double[group.count() + 1];
      Arrays.setAll(
          own,
          on -> Occupancies.count(on, onPhases) * Occupancies.count(group.count() - on, offPhases));
      tally = tally.plus(new CountWeights(0, own));
    }
    return tally;
  }
}
