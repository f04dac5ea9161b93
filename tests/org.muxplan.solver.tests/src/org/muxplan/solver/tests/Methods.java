package org.muxplan.solver.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;

/** Reaches the solvers as the product does, by discovery. */
final class Methods {
  private Methods() {}

  static List<Solver> all() {
    List<Solver> found = Solver.discover();
    return found.stream().map(solver -> solver.assistedBy(found)).toList();
  }

  static Solver named(String id) {
    return all().stream().filter(s -> s.id().equals(id)).findAny().orElseThrow();
  }

  static Solution solve(String id, QueueProblem problem) {
    Assessment assessment = named(id).assess(problem);
    assertInstanceOf(Assessment.Applies.class, assessment, assessment::toString);
    return named(id).solve(problem, Progress.NONE);
  }

  /** Returns "clr", "meanContent" or a detail. */
  static double figure(Solution solution, String name) {
    return switch (name) {
      case "clr" -> solution.clr();
      case "meanContent" -> solution.meanContent().orElseThrow();
      default -> solution.detail(name).orElseThrow();
    };
  }

  static void assertDeclines(String id, QueueProblem problem, String words) {
    String reason = assertInstanceOf(Assessment.Declines.class, named(id).assess(problem)).reason();
    assertTrue(reason.contains(words), reason);
  }

  static void assertClose(double expected, double actual, double relative) {
    assertEquals(expected, actual, relative * Math.abs(expected));
  }

  /** Compares the loss ratio, E[s] and every point of the tail. */
  static void assertSameFigures(Solution expected, Solution actual, double relative) {
    assertClose(expected.clr(), actual.clr(), relative);
    assertClose(figure(expected, "meanContent"), figure(actual, "meanContent"), relative);
    assertEquals(expected.tail().size(), actual.tail().size());
    for (int i = 0; i < expected.tail().size(); i++) {
      assertEquals(expected.tail().get(i).cells(), actual.tail().get(i).cells());
      assertClose(
          expected.tail().get(i).probability(), actual.tail().get(i).probability(), relative);
    }
  }

  static boolean warns(Solution solution, String words) {
    return solution.warnings().stream().anyMatch(warning -> warning.contains(words));
  }
}
