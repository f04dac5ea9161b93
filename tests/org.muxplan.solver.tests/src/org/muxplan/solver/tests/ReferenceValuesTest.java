package org.muxplan.solver.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/** Holds the slotted methods against values computed in other ways; each file says how. */
class ReferenceValuesTest {
  static List<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String id :
        List.of("generating-function", "markov-chain", "quasi-stationary", "semi-markov")) {
      try (InputStream file = ReferenceValuesTest.class.getResourceAsStream(id + ".csv")) {
        new String(file.readAllBytes(), UTF_8)
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(", "))
            .forEach(cells -> cases.add(Arguments.of(id, cells[0], problem(cells), cells[5])));
      }
    }
    return cases;
  }

  private static QueueProblem problem(String[] cells) {
    return Notation.problem(
        Double.parseDouble(cells[1]),
        Integer.parseInt(cells[2]),
        Integer.parseInt(cells[3]),
        cells[4]);
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("cases")
  void figuresAreInRange(String id, String name, QueueProblem problem, String ranges) {
    Solution solution = Methods.solve(id, problem);
    for (String range : ranges.split("; ")) {
      String[] words = range.split(" ");
      double value = Methods.figure(solution, words[0]);
      assertTrue(
          Double.parseDouble(words[1]) <= value && value <= Double.parseDouble(words[2]),
          name + ": " + value + " is outside " + range);
    }
  }
}
