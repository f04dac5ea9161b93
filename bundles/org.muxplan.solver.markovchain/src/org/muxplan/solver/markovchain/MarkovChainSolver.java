package org.muxplan.solver.markovchain;

import java.util.Arrays;
import java.util.Optional;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.numerics.ChannelRateSources;
import org.muxplan.queueing.numerics.SlotTally;
import org.muxplan.solver.markovchain.BandedElimination.Row;

/**
 * The exact chain of the backlog and the number of sources in each phase, for sources at the
 * channel's rate with periods in whole slots.
 *
 * <p>Sources that keep their offsets from one another for ever are averaged over all offsets.
 */
public final class MarkovChainSolver implements Solver {
  @Override
  public String id() {
    return "markov-chain";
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
        : ChainCost.assess(problem);
  }

  @Override
  public Solution solve(QueueProblem problem, Progress progress) {
    progress.checkCancelled();
    if (ChannelRateSources.neverQueue(problem)) {
      return ChannelRateSources.withoutQueue(problem).build();
    }
    ArrivalChain sources = ArrivalChain.of(problem, progress);
    SlotTally tally = new SlotTally(problem);
    for (int[] set : sources.closedSets()) {
      double share = Arrays.stream(set).mapToDouble(state -> sources.law()[state]).sum();
      double[] law = stationary(problem, sources, set, progress);
      for (int state = 0; state < law.length; state++) {
        int arrivals = sources.arrivals()[set[state % set.length]];
        tally.add(state / set.length, arrivals, share * law[state]);
      }
    }
    return tally
        .solution(Kind.EXACT)
        .detail("states", (problem.buffer() + 1.0) * sources.size())
        .build();
  }

  /** Solves the queue under one closed set of source states; states are numbered by backlog. */
  private static double[] stationary(
      QueueProblem problem, ArrivalChain sources, int[] set, Progress progress) {
    int width = set.length;
    int fewest = Arrays.stream(set).map(state -> sources.arrivals()[state]).min().orElseThrow();
    return BandedElimination.stationary(
        (problem.buffer() + 1) * width,
        (Math.max(0, problem.channels() - fewest) + 1L) * width,
        state -> {
          int from = set[state % width];
          long unbounded = (long) state / width + sources.arrivals()[from] - problem.channels();
          int backlog = (int) Math.max(0, Math.min(problem.buffer(), unbounded));
          double[] moves = new double[width];
          for (int to = 0; to < width; to++) {
            moves[to] = sources.moves()[from][set[to]];
          }
          return new Row(backlog * width, moves);
        },
        progress);
  }
}
