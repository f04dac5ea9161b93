package org.muxplan.analysis.port;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.SourceGroup;

/**
 * What else would meet a port's loss target, and how much room it has left. Each question solves
 * the port some dozens of times.
 *
 * @param solver the installed methods
 * @param problem the port
 * @param solverId the port's method, or {@code auto}
 */
public record Headroom(PortSolver solver, QueueProblem problem, String solverId) {
  /** The largest buffer, in cells, and the largest number of sources that are tried. */
  public static final int LIMIT = 1 << 30;

  /** Returns the least number of waiting places that meets the target, or that none does. */
  public OptionalInt requiredBuffer(Progress progress) {
    if (problem.load() * (1 - problem.maxLoss()) >= 1) {
      return OptionalInt.empty();
    }
    return first(buffer -> meets(problem.withBuffer(buffer), progress), problem.buffer());
  }

  /**
   * Returns the largest count, or admission limit, of one of the problem's groups that meets the
   * target while the others stay. Empty if the target is missed even without the group; {@link
   * #LIMIT} if any admission limit will do.
   */
  public OptionalInt mostSources(SourceGroup group, Progress progress) {
    IntPredicate misses = count -> !meets(Variations.withCount(problem, group, count), progress);
    int most = first(misses, group.count()).orElse(LIMIT + 1) - 1;
    return most < 0 ? OptionalInt.empty() : OptionalInt.of(most);
  }

  /** Returns the capacity that peak-rate allocation takes over the given required capacity. */
  public OptionalDouble multiplexingGain(double requiredCapacity) {
    return requiredCapacity > 0
        ? OptionalDouble.of(problem.peakRate() / requiredCapacity)
        : OptionalDouble.empty();
  }

  private boolean meets(QueueProblem variation, Progress progress) {
    return variation.load() * (1 - problem.maxLoss()) <= 1
        && solver.lossOfVariation(variation, solverId, progress) <= problem.maxLoss();
  }

  /** Finds the first number from which on a condition holds, starting near {@code present}. */
  private static OptionalInt first(IntPredicate holds, int present) {
    int below = -1;
    int above = Math.min(present, LIMIT);
    while (!holds.test(above)) {
      if (above == LIMIT) {
        return OptionalInt.empty();
      }
      below = above;
      above = (int) Math.min(LIMIT, 2L * above + 1);
    }
    while (above - below > 1) {
      int middle = below + (above - below) / 2;
      if (holds.test(middle)) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return OptionalInt.of(above);
  }
}
