package org.muxplan.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.Verdict;

/**
 * What one command found, in no format yet.
 *
 * @param title such as the network's name
 * @param verdict how the network stands
 * @param summary the answer in a few sentences
 * @param tables the figures
 * @param findings the problems, the most severe first
 */
public record Report(
    String title,
    Verdict verdict,
    List<String> summary,
    List<Table<?>> tables,
    List<Finding> findings) {

  /** Returns this report with more tables at its end. */
  public Report with(List<Table<?>> more) {
    List<Table<?>> all = Stream.concat(tables.stream(), more.stream()).toList();
    return new Report(title, verdict, summary, all, findings);
  }

  /** Returns "1 port" or "2 ports". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns a method's warnings on a port as findings. */
  static Stream<Finding> doubts(PortResult port, List<String> warnings) {
    return warnings.stream()
        .map(
            text ->
                new Finding(
                    Code.DOUBTFUL,
                    port.multiplexer(),
                    0,
                    port.label() + ": " + text,
                    Optional.of(port.id()),
                    OptionalDouble.empty()));
  }

  /** Returns the sentence on faulty input and unsolved queues, if there are any. */
  static Stream<String> onFaults(List<Finding> faults) {
    return faults.isEmpty()
        ? Stream.empty()
        : Stream.of("The results are incomplete: " + count(faults.size(), "error") + " to mend.");
  }
}
