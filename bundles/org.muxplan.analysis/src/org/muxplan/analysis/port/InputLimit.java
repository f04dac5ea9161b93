package org.muxplan.analysis.port;

import org.muxplan.analysis.port.Outcome.Solved;
import org.muxplan.queueing.QueueProblem;

/** The rule that a port cannot receive more than its input lines carry. */
final class InputLimit {
  private static final double ROUNDING = 1e-12;

  private InputLimit() {}

  /** Tells whether the input lines together are no faster than the output. */
  static boolean rulesOutBursts(QueueProblem problem) {
    double rate = problem.feeds().stream().mapToDouble(feed -> feed.rate() * feed.lines()).sum();
    return !problem.feeds().isEmpty() && rate <= problem.capacity() * (1 + ROUNDING);
  }

  /** Warns if a method that was asked for by name shows loss that the input lines rule out. */
  static Solved warnIfIgnored(Solved solved, QueueProblem problem) {
    if (!rulesOutBursts(problem) || solved.solution().clr() <= problem.maxLoss()) {
      return solved;
    }
    String warning =
        "The input links together are no faster than this port, which only the method 'auto'"
            + " takes into account; the loss may be far lower.";
    return new Solved(
        solved.solver(),
        solved.why(),
        solved.solution().toBuilder().warning(warning).build(),
        solved.requiredCapacity());
  }
}
