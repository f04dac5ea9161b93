package org.muxplan.solver.manysources;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The places that the cells' own jitter takes from the fluid during an overflow.
 *
 * <p>n periodic sources swing about their fluid by the range of a Brownian bridge, √(πn/2). If the
 * overflow is over before their period, they add only what a Poisson stream would.
 */
final class JitterAllowance {
  private static final double RANGE = Math.sqrt(Math.PI / 2);

  /** What the ends of slots miss of a swing, in standard deviations of one slot's cells. */
  private static final double UNSEEN = 1.165;

  private JitterAllowance() {}

  static double of(Climb.Point climb) {
    Saddle saddle = climb.saddle();
    List<SourceClass> classes = saddle.classes();
    double perRate =
        Math.abs(saddle.tilt()) * saddle.slots() / 2 + 1 / climb.bridge().typicalSpeed();
    double periodic = IntStream.range(0, classes.size()).mapToDouble(saddle::active).sum();
    double poisson = 0;
    double swing = RANGE * Math.sqrt(periodic);
    List<Integer> slowestFirst =
        IntStream.range(0, classes.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> Math.abs(classes.get(k).beat())))
            .toList();
    for (int k : slowestFirst) {
      periodic = Math.max(0, periodic - saddle.active(k));
      poisson += saddle.active(k) * Math.abs(classes.get(k).beat());
      swing = Math.min(swing, RANGE * Math.sqrt(periodic) + perRate * poisson);
    }
    return Math.max(0, swing - UNSEEN * Math.sqrt(Math.max(poisson, 0.25)));
  }
}
