package org.muxplan.measurement.trace;

import java.util.Arrays;

/** Recognises times that lie on a regular grid. */
final class Step {
  private static final double SLACK = 0.05;
  private static final double MOST = 0.9;

  private Step() {}

  /** Returns the step between nearly all neighbouring times, or 0 if there is none. */
  static double usual(double[] times) {
    double[] sorted = Arrays.stream(times).sorted().distinct().toArray();
    if (sorted.length < 2) {
      return 0;
    }
    double[] steps = new double[sorted.length - 1];
    Arrays.setAll(steps, i -> sorted[i + 1] - sorted[i]);
    Arrays.sort(steps);
    double median = steps[steps.length / 2];
    double[] near =
        Arrays.stream(steps).filter(s -> Math.abs(s - median) <= SLACK * median).toArray();
    return near.length >= MOST * steps.length ? Arrays.stream(near).sum() / near.length : 0;
  }
}
