package org.muxplan.solver.quasistationary;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.CountWeights;

/**
 * The call-level figures: the share of calls refused, and the limit that the loss target allows.
 */
final class AdmissionControl {
  private static final int HIGHEST_LIMIT = 5_000_000;

  private AdmissionControl() {}

  static void addFigures(
      Solution.Builder solution, QueueProblem problem, PeriodicQueue queue, Progress progress) {
    double offered = 0;
    double refused = 0;
    for (SourceGroup group : problem.groups()) {
      offered += group.offeredErlangs().orElse(0);
      refused += group.offeredErlangs().orElse(0) * group.callBlocking();
    }
    if (offered > 0) {
      solution.detail("callBlocking", refused / offered);
    }
    limitedGroup(problem)
        .filter(group -> problem.maxLoss() < 1)
        .ifPresent(group -> addLimit(solution, problem, group, queue, progress));
  }

  /**
   * Returns the group whose limit is in question: the only one, or the only one of random calls.
   */
  static Optional<SourceGroup> limitedGroup(QueueProblem problem) {
    List<SourceGroup> candidates =
        problem.groups().stream()
            .filter(g -> g.offeredErlangs().isPresent() || !problem.hasAdmissionControl())
            .toList();
    return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
  }

  /** Returns the highest limit that the search may try. */
  static int ceiling(SourceGroup group) {
    return ActiveSources.usefulLimit(group.withCount(HIGHEST_LIMIT));
  }

  private static void addLimit(
      Solution.Builder solution,
      QueueProblem problem,
      SourceGroup group,
      PeriodicQueue queue,
      Progress progress) {
    CountWeights others =
        ActiveSources.of(
            problem.groups().stream().filter(g -> !g.equals(group)).toList(), progress);
    IntPredicate meetsTarget =
        limit -> {
          progress.checkCancelled();
          CountWeights active = others.plus(ActiveSources.of(group.withCount(limit)));
          return queue.loss(active) <= problem.maxLoss();
        };
    OptionalInt limit = largest(meetsTarget, ceiling(group));
    if (limit.isPresent()) {
      solution.detail("admissionLimit", limit.getAsInt());
      if (group.offeredErlangs().isPresent()) {
        solution.detail("callBlockingAtLimit", group.withCount(limit.getAsInt()).callBlocking());
      }
    } else if (ceiling(group) < HIGHEST_LIMIT) {
      solution.detail("anyLimitMeetsTarget", 1);
    }
  }

  /** Returns the last number that passes, 0 if none does, and nothing if the ceiling passes. */
  private static OptionalInt largest(IntPredicate passes, int ceiling) {
    int good = 0;
    int bad = 1;
    while (passes.test(bad)) {
      if (bad == ceiling) {
        return OptionalInt.empty();
      }
      good = bad;
      bad = Math.min(ceiling, 2 * bad);
    }
    while (bad - good > 1) {
      int middle = (good + bad) / 2;
      if (passes.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return OptionalInt.of(good);
  }
}
