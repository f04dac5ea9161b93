package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solution.Interval;
import org.muxplan.queueing.Solver;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** What every installed solver owes its callers, on seeded random problems and at the edges. */
class SolverContractTest {
  private static final long SEED = Long.getLong("muxplan.contract.seed", 1);
  private static final int CASES = Integer.getInteger("muxplan.contract.cases", 16);
  private static final int SIMULATED_CASES = 3;
  private static final double QUICK_SECONDS = 0.05;
  private static final double ROUNDING = 1e-6;

  /** An approximation may coarsen its grid or its periods as the classes grow in number. */
  private static final double COARSENING = 0.05;

  private static final double NO_LOSS = 1e-15;
  private static final String BURSTS = " x geometric(4) / geometric(12)";

  private record Case(String solver, QueueProblem problem) {}

  private static final Map<Case, Solution> SOLVED = new ConcurrentHashMap<>();

  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest(name = "{0}")
  @MethodSource("solvers")
  private @interface EverySolver {}

  static Stream<Named<Solver>> solvers() {
    return Methods.all().stream().map(solver -> Named.of(solver.id(), solver));
  }

  @Test
  void theShippedSolversAreFoundOnceEach() {
    List<String> ids = Methods.all().stream().map(Solver::id).toList();
    assertEquals(ids.stream().distinct().toList(), ids);
    assertTrue(
        ids.containsAll(
            List.of(
                "asymptotic",
                "fluid",
                "generating-function",
                "many-sources",
                "markov-chain",
                "quasi-stationary",
                "semi-markov",
                "simulation")),
        ids::toString);
  }

  @EverySolver
  void figuresAreSound(Solver solver) {
    onRandomProblems(solver, (problem, solution) -> assertSound(solver, problem, solution));
  }

  @EverySolver
  void lossDoesNotRiseWithTheBuffer(Solver solver) {
    onRandomProblems(
        solver,
        (problem, solution) -> {
          assertNoWorse(solver, solution, problem.withBuffer(problem.buffer() + 1));
          assertNoWorse(solver, solution, problem.withBuffer(2 * problem.buffer() + 5));
        });
  }

  /** A method tied to the channel's rate can only be given more channels. */
  @EverySolver
  void lossDoesNotRiseWithTheCapacity(Solver solver) {
    onRandomProblems(
        solver,
        (problem, solution) -> {
          int more = problem.channels() + 1;
          assertNoWorse(solver, solution, problem.withCapacity(1.02 * problem.capacity()));
          assertNoWorse(solver, solution, problem.withCapacity(1.25 * problem.capacity()));
          assertNoWorse(
              solver,
              solution,
              new QueueProblem(
                  problem.groups(),
                  problem.slotRate() * more,
                  more,
                  problem.buffer(),
                  problem.maxLoss()));
        });
  }

  /** A problem sorts its groups by peak rate, so the order is turned by nudging those. */
  @EverySolver
  void theOrderOfClassesDoesNotMatter(Solver solver) {
    onRandomProblems(
        solver,
        (problem, solution) -> {
          List<SourceGroup> reversed = new ArrayList<>(problem.groups());
          Collections.reverse(reversed);
          assertEquals(problem, problem.withGroups(reversed));
          reversed.set(reversed.size() - 1, nudged(reversed.get(reversed.size() - 1)));
          assertAlike(solver, solution, problem.withGroups(reversed));
        });
  }

  /** A problem merges like groups, so one half is nudged to make the solver see two. */
  @EverySolver
  void splittingAClassChangesNothing(Solver solver) {
    onRandomProblems(
        solver,
        (problem, solution) -> {
          List<SourceGroup> groups = new ArrayList<>(problem.groups());
          SourceGroup whole = groups.remove(0);
          if (whole.offeredErlangs().isEmpty()) {
            groups.add(whole.withCount(whole.count() - 1));
            groups.add(whole.withCount(1));
            assertEquals(problem, problem.withGroups(groups));
            groups.set(groups.size() - 1, nudged(whole.withCount(1)));
            assertAlike(solver, solution, problem.withGroups(groups));
          }
        });
  }

  @EverySolver
  void theSameProblemGetsTheSameLoss(Solver solver) {
    onRandomProblems(
        solver,
        (problem, solution) -> assertEquals(solution.clr(), solver.loss(problem, Progress.NONE)));
  }

  @EverySolver
  void aPortWithoutSourcesIsIdle(Solver solver) {
    Solution solution = solve(solver, new QueueProblem(List.of(), 1000, 1, 5, 1e-6)).orElseThrow();
    assertEquals(0, solution.clr());
    assertEquals(0, solution.meanContent().orElse(0));
  }

  /** One source, no buffer, a peak sum below the capacity, and loads near, at and above 1. */
  @EverySolver
  void theEdgesAreSolvedOrDeclined(Solver solver) {
    List<QueueProblem> edges =
        List.of(
            edge(1, 0, "1" + BURSTS),
            edge(0.5, 3, "1" + BURSTS),
            edge(1, 0, "3" + BURSTS),
            edge(6, 0, "5" + BURSTS),
            edge(6, 5, "5" + BURSTS),
            edge(1, 10, "4 x geometric(4) / geometric(12.0001)"),
            edge(1, 10, "4" + BURSTS),
            edge(1, 10, "9" + BURSTS),
            edge(4, 1, "4 x steady"),
            edge(4, 10, "6 x steady"),
            edge(1, 10, "1 x steady + 1" + BURSTS),
            edge(1, 1, "2 x constant(3) / constant(5)"));
    assertAll(
        edges.stream()
            .map(edge -> () -> solve(solver, edge).ifPresent(s -> assertSound(solver, edge, s))));
  }

  @EverySolver
  void aPlaceForEachSourceLosesNothingBelowThePeakRate(Solver solver) {
    for (QueueProblem problem : List.of(edge(1, 1, "1" + BURSTS), edge(6, 5, "5" + BURSTS))) {
      solve(solver, problem).ifPresent(s -> assertEquals(0, range(s).low(), NO_LOSS));
    }
  }

  @EverySolver
  void hugeProblemsAreDeclinedOrWithinTheBudget(Solver solver) {
    for (QueueProblem problem :
        List.of(
            edge(1, Integer.MAX_VALUE, "3" + BURSTS),
            edge(1, 100, "2000000000 x geometric(4) / geometric(1e10)"),
            edge(6e8, 100, "2000000000" + BURSTS),
            edge(1, 100, "3 x constant(1e12) / negative-binomial(1e13 1000000)"))) {
      if (solver.assess(problem) instanceof Assessment.Applies applies) {
        assertTrue(applies.seconds() <= Assessment.MOST_SECONDS, applies::toString);
        assertTrue(applies.bytes() <= Assessment.MOST_BYTES, applies::toString);
      }
    }
  }

  @EverySolver
  void aCancelledSolutionStops(Solver solver) {
    onRandomProblems(
        solver,
        (problem, solution) ->
            assertThrows(CancellationException.class, () -> solver.solve(problem, () -> true)));
  }

  private static QueueProblem edge(double capacity, int buffer, String groups) {
    List<SourceGroup> parsed = Notation.problem(capacity, 1, buffer, groups).groups();
    return new QueueProblem(parsed, capacity, 1, buffer, RandomProblems.TARGET);
  }

  private static void onRandomProblems(Solver solver, BiConsumer<QueueProblem, Solution> check) {
    boolean simulates =
        RandomProblems.stream(SEED)
            .limit(CASES)
            .anyMatch(
                p ->
                    solver.assess(p) instanceof Assessment.Applies a
                        && a.kind() == Kind.SIMULATION);
    int wanted = simulates ? SIMULATED_CASES : CASES;
    List<QueueProblem> problems =
        RandomProblems.stream(SEED)
            .limit(100L * CASES)
            .filter(
                problem ->
                    solver.assess(problem) instanceof Assessment.Applies applies
                        && (simulates
                            ? problem.load() > 0.8 && problem.buffer() <= 3
                            : applies.seconds() <= QUICK_SECONDS))
            .limit(wanted)
            .toList();
    assertEquals(wanted, problems.size(), "RandomProblems needs a family for " + solver.id());
    for (QueueProblem problem : problems) {
      assertAll(
          problem.toString(), () -> check.accept(problem, solve(solver, problem).orElseThrow()));
    }
  }

  private static Optional<Solution> solve(Solver solver, QueueProblem problem) {
    if (solver.assess(problem) instanceof Assessment.Declines declines) {
      assertFalse(
          declines.reason().isBlank() || declines.reason().endsWith("."), declines.reason());
      return Optional.empty();
    }
    return Optional.of(
        SOLVED.computeIfAbsent(
            new Case(solver.id(), problem), key -> solver.solve(problem, Progress.NONE)));
  }

  private static void assertSound(Solver solver, QueueProblem problem, Solution solution) {
    String what = solver.id() + " on " + problem + ": ";
    Interval range = range(solution);
    assertTrue(0 <= range.low() && range.low() <= solution.clr(), what + range);
    assertTrue(solution.clr() <= range.high() && range.high() <= 1, what + range);
    boolean overloadIsLost = range.high() >= 1 - 1 / problem.load() - ROUNDING;
    assertTrue(
        overloadIsLost || Methods.warns(solution, "mean rate"), what + "it carries too much");
    assertTrue(Double.isFinite(solution.meanContent().orElse(0)), what + "E[s]");
    solution
        .details()
        .forEach(detail -> assertTrue(Double.isFinite(detail.value()), what + detail));
    for (int i = 1; i < solution.tail().size(); i++) {
      Solution.TailPoint before = solution.tail().get(i - 1);
      Solution.TailPoint point = solution.tail().get(i);
      assertTrue(before.cells() < point.cells(), what + point);
      assertTrue(point.probability() <= before.probability() * (1 + ROUNDING), what + point);
    }
    if (((Assessment.Applies) solver.assess(problem)).kind() == Kind.EXACT) {
      assertEquals(Kind.EXACT, solution.kind(), what);
      assertTrue(
          solution.meanContent().orElse(0) <= problem.buffer() + problem.channels() + ROUNDING,
          what);
    }
  }

  private static void assertNoWorse(Solver solver, Solution before, QueueProblem better) {
    solve(solver, better)
        .ifPresent(
            after ->
                assertTrue(
                    isAtMost(after, before, ROUNDING),
                    () ->
                        "%s rose to %s with buffer %s, capacity %s and %s channels"
                            .formatted(
                                before.clr(),
                                after.clr(),
                                better.buffer(),
                                better.capacity(),
                                better.channels())));
  }

  private static void assertAlike(Solver solver, Solution expected, QueueProblem same) {
    double slack = expected.kind() == Kind.EXACT ? ROUNDING : COARSENING;
    solve(solver, same)
        .ifPresent(
            actual ->
                assertTrue(
                    isAtMost(actual, expected, slack) && isAtMost(expected, actual, slack),
                    () -> expected.clr() + " became " + actual.clr()));
  }

  private static boolean isAtMost(Solution first, Solution second, double slack) {
    return range(first).low() <= range(second).high() * (1 + slack) + NO_LOSS;
  }

  /** Returns a simulation's confidence interval, or else the loss ratio itself. */
  private static Interval range(Solution solution) {
    return solution.clrInterval().orElse(new Interval(solution.clr(), solution.clr()));
  }

  /** Returns a group that differs from another in the last digits of its peak rate alone. */
  private static SourceGroup nudged(SourceGroup group) {
    double peak = group.source().peakRate() * (1 + 1e-14);
    Source source =
        group.source() instanceof Source.OnOff onOff
            ? new Source.OnOff(peak, onOff.on(), onOff.off())
            : new Source.ConstantRate(peak);
    return new SourceGroup(source, group.count(), group.offeredErlangs());
  }
}
