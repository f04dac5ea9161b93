package org.muxplan.solver.tests;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * Problems written in one line, with sources that send one cell per second.
 *
 * <p>Groups are joined by " + ". A group is "8 x ON / OFF" or "8 x steady", and "8 of 5.5 x …" is a
 * limit of 8 calls with 5.5 erlangs offered. A period is "geometric(3)", "constant(4)",
 * "exponential(2.5)", "negative-binomial(3 2)" for a mean and stages, or a mixture such as "0.8
 * constant(1) or 0.2 geometric(9)".
 */
final class Notation {
  private Notation() {}

  static QueueProblem problem(double capacity, int channels, int buffer, String groups) {
    List<SourceGroup> parsed = Arrays.stream(groups.split(" \\+ ")).map(Notation::group).toList();
    return new QueueProblem(parsed, capacity, channels, buffer, 1e-6);
  }

  /** Returns a problem whose channels are as fast as its sources. */
  static QueueProblem atChannelRate(int channels, int buffer, String groups) {
    return problem(channels, channels, buffer, groups);
  }

  private static SourceGroup group(String text) {
    String[] parts = text.split(" x | / ");
    String[] count = parts[0].split(" of ");
    Source source =
        parts.length == 2
            ? new Source.ConstantRate(1)
            : new Source.OnOff(1, period(parts[1]), period(parts[2]));
    OptionalDouble erlangs =
        count.length == 2
            ? OptionalDouble.of(Double.parseDouble(count[1]))
            : OptionalDouble.empty();
    return new SourceGroup(source, Integer.parseInt(count[0]), erlangs);
  }

  private static Period period(String text) {
    if (text.contains(" or ")) {
      return new Period.Mixture(
          Arrays.stream(text.split(" or "))
              .map(branch -> branch.split(" ", 2))
              .map(branch -> new Period.Branch(Double.parseDouble(branch[0]), period(branch[1])))
              .toList());
    }
    String[] words = text.split("[( )]");
    double mean = Double.parseDouble(words[1]);
    return switch (words[0]) {
      case "geometric" -> Period.geometric(mean);
      case "exponential" -> Period.exponential(mean);
      case "constant" -> new Period.Constant(mean);
      case "negative-binomial" -> new Period.NegativeBinomial(mean, Integer.parseInt(words[2]));
      default -> throw new IllegalArgumentException(text);
    };
  }
}
