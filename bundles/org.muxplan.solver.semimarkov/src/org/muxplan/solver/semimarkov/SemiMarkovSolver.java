package org.muxplan.solver.semimarkov;

import java.util.List;
import java.util.Optional;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.numerics.ChannelRateSources;
import org.muxplan.queueing.numerics.SlotTally;
import org.muxplan.solver.semimarkov.Superposition.State;

/**
 * The method of "Statistical Multiplexing with Arbitrary On/Off Sources", for sources at the
 * channel's rate with any periods in whole slots.
 *
 * <p>Whenever one source switches, the method forgets how long the others have been on or off. That
 * is exact for geometric periods and an approximation for all others.
 */
public final class SemiMarkovSolver implements Solver {
  /** Below this loss, forgetting the periods' ages adds up over many switches. */
  private static final double SMALL_LOSS = 1e-3;

  @Override
  public String id() {
    return "semi-markov";
  }

  @Override
  public boolean variesCapacity() {
    return false;
  }

  @Override
  public Assessment assess(QueueProblem problem) {
    Optional<String> objection = ChannelRateSources.objection(problem);
    if (objection.isPresent()) {
      return new Assessment.Declines(objection.get());
    }
    return ChannelRateSources.neverQueue(problem)
        ? new Assessment.Applies(Kind.EXACT, 0, 0)
        : SuperpositionCost.assess(problem, kind(problem));
  }

  @Override
  public Solution solve(QueueProblem problem, Progress progress) {
    progress.checkCancelled();
    Solution.Builder solution =
        ChannelRateSources.neverQueue(problem)
            ? ChannelRateSources.withoutQueue(problem)
            : withQueue(problem, progress);
    List<Source.OnOff> classes = classes(problem);
    for (int i = 0; i < classes.size(); i++) {
      String suffix = classes.size() == 1 ? "" : String.valueOf(i + 1);
      solution.detail("lag1Correlation" + suffix, lag1Correlation(classes.get(i)));
    }
    return solution.build();
  }

  private static Solution.Builder withQueue(QueueProblem problem, Progress progress) {
    SlotTally tally = new SlotTally(problem);
    if (classes(problem).isEmpty()) {
      tally.add(problem.buffer(), (int) problem.sources(), 1);
      return tally.solution(Kind.EXACT);
    }
    List<State> states = Superposition.of(problem, progress);
    double[][] embedded = EmbeddedChain.stationary(problem, states, progress);
    for (int state = 0; state < states.size(); state++) {
      progress.checkCancelled();
      addSojourns(problem, states.get(state), embedded[state], tally);
    }
    Solution.Builder solution = tally.solution(kind(problem)).detail("states", states.size());
    if (kind(problem) != Kind.EXACT) {
      warn(solution, problem);
    }
    return solution;
  }

  /** Figure 3: a sojourn's slot k, from 0, counts with the probability of lasting longer than k. */
  private static void addSojourns(
      QueueProblem problem, State state, double[] byBacklog, SlotTally tally) {
    long drift = state.arrivals() - problem.channels();
    for (int first = 0; first < byBacklog.length; first++) {
      for (int k = 0; k < state.lasts().length; k++) {
        int backlog = (int) Math.max(0, Math.min(problem.buffer(), first + k * drift));
        tally.add(backlog, state.arrivals(), byBacklog[first] * state.lasts()[k]);
      }
    }
  }

  private static void warn(Solution.Builder solution, QueueProblem problem) {
    double clr = solution.build().clr();
    if (clr < 1 - 1 / problem.load()) {
      solution.warning(
          "The method does not keep the sources' mean rate. The true loss is at least the share of"
              + " the traffic that exceeds the capacity, which is more than this figure.");
    }
    if (classes(problem).stream().allMatch(s -> s.on().scv() == 0 && s.off().scv() == 0)) {
      solution.warning(
          "All periods are constant. Such sources keep their offsets, but this method redraws them"
              + " and may lock like sources in step, so the figures may be far off.");
    } else {
      solution.warning(
          "The method forgets how long the other sources have been on or off whenever one switches,"
              + " so the loss may be off either way, by "
              + (clr < SMALL_LOSS ? "orders of magnitude." : "several times."));
    }
  }

  private static List<Source.OnOff> classes(QueueProblem problem) {
    return ChannelRateSources.onOff(problem).stream().map(g -> (Source.OnOff) g.source()).toList();
  }

  private static Kind kind(QueueProblem problem) {
    boolean memoryless =
        classes(problem).stream()
            .allMatch(
                s ->
                    ChannelRateSources.isGeometric(s.on())
                        && ChannelRateSources.isGeometric(s.off()));
    return memoryless ? Kind.EXACT : Kind.APPROXIMATION;
  }

  /**
   * Returns the correlation of successive times between cells, section 4.2; NaN if all are equal.
   */
  private static double lag1Correlation(Source.OnOff source) {
    Period on = source.on();
    double oneCell = SlotLaw.of(on, 1).exactly()[1];
    return (oneCell - 1 / on.mean()) / (1 + source.off().scv() - 1 / on.mean());
  }
}
