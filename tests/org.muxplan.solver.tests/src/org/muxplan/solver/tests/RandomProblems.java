package org.muxplan.solver.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** Small seeded problems from three families; every solver takes some of at least one. */
final class RandomProblems {
  /** A simulation that sees no loss can stop soon at this target. */
  static final double TARGET = 1e-3;

  private final Random random;

  private RandomProblems(long seed) {
    random = new Random(seed);
  }

  static Stream<QueueProblem> stream(long seed) {
    return Stream.generate(new RandomProblems(seed)::next);
  }

  private QueueProblem next() {
    int buffer = new int[] {0, 1, 3, 8, 20, 40}[random.nextInt(6)];
    double load = random.nextInt(5) == 0 ? between(0.97, 1.4) : between(0.3, 0.95);
    return switch (random.nextInt(3)) {
      case 0 -> atChannelRate(buffer, load);
      case 1 -> slowSources(buffer, load, false);
      default -> slowSources(buffer, load, true);
    };
  }

  /** Few sources that are each as fast as a channel, with periods in whole slots. */
  private QueueProblem atChannelRate(int buffer, double load) {
    int channels = random.nextInt(4) == 0 ? 2 : 1;
    int classes = 1 + random.nextInt(2);
    List<SourceGroup> groups = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      int count = channels + 1 + random.nextInt(3 - classes);
      Period on = wholeSlots(between(1.5, 5));
      double off = Math.max(1.5, on.mean() * (count * classes / load / channels - 1));
      Period offLaw = random.nextInt(4) == 0 ? wholeSlots(off) : Period.geometric(off);
      groups.add(new SourceGroup(new Source.OnOff(1000, on, offLaw), count));
    }
    return new QueueProblem(groups, 1000 * channels, channels, buffer, TARGET);
  }

  /** More sources, slower than the link: of one peak rate, or of several and on any channels. */
  private QueueProblem slowSources(int buffer, double load, boolean unlike) {
    List<SourceGroup> groups = new ArrayList<>();
    for (int i = random.nextInt(2); i < 2; i++) {
      double peak = unlike ? between(50, 300) : 100;
      double on = between(5, 40);
      Source source =
          random.nextInt(4) == 0
              ? new Source.ConstantRate(peak)
              : new Source.OnOff(peak, continuous(on), Period.exponential(on * between(0.7, 3)));
      int count = 4 + random.nextInt(6);
      boolean calls = random.nextInt(8) == 0;
      groups.add(
          new SourceGroup(
              source, count, calls ? OptionalDouble.of(count) : OptionalDouble.empty()));
    }
    double capacity = groups.stream().mapToDouble(SourceGroup::meanRate).sum() / load;
    return new QueueProblem(groups, capacity, unlike ? 1 + random.nextInt(2) : 1, buffer, TARGET);
  }

  private Period wholeSlots(double mean) {
    return switch (random.nextInt(5)) {
      case 0 -> new Period.Constant(Math.rint(mean));
      case 1 -> new Period.NegativeBinomial(mean, 2);
      case 2 -> Period.either(0.8, Period.geometric(0.75 * mean), Period.geometric(2 * mean));
      default -> Period.geometric(mean);
    };
  }

  private Period continuous(double mean) {
    return switch (random.nextInt(4)) {
      case 0 -> new Period.Erlang(mean, 2);
      case 1 -> Period.either(0.9, Period.exponential(mean / 2), Period.exponential(5.5 * mean));
      default -> Period.exponential(mean);
    };
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }
}
