package org.muxplan.solver.quasistationary;

import java.util.Arrays;
import java.util.List;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.CountLaw;
import org.muxplan.queueing.numerics.CountWeights;
import org.muxplan.queueing.numerics.Gth;

/** The law of the number of sources that are on: equation (17), or (22) under admission control. */
final class ActiveSources {
  private ActiveSources() {}

  static CountWeights of(List<SourceGroup> groups, Progress progress) {
    CountWeights sum = CountWeights.of(CountLaw.fixed(0));
    for (SourceGroup group : groups) {
      progress.checkCancelled();
      sum = sum.plus(of(group));
    }
    return sum;
  }

  static CountWeights of(SourceGroup group) {
    double activity = group.source().activity();
    return group.offeredErlangs().isPresent()
        ? ofCalls(group.offeredErlangs().getAsDouble(), activity, usefulLimit(group))
        : CountWeights.of(CountLaw.binomial(group.count(), activity));
  }

  /** Returns the group's count, or a lower admission limit that its calls never reach either. */
  static int usefulLimit(SourceGroup group) {
    double erlangs = group.offeredErlangs().orElse(Double.POSITIVE_INFINITY);
    return (int) Math.min(group.count(), erlangs + 40 * Math.sqrt(erlangs) + 200);
  }

  /** Returns the standard deviation of the number that are on, or more. */
  static double deviation(SourceGroup group) {
    double activity = group.source().activity();
    return group.offeredErlangs().isPresent()
        ? Math.sqrt(activity * Math.min(group.count(), group.offeredErlangs().getAsDouble()))
        : Math.sqrt(group.count() * activity * (1 - activity));
  }

  /**
   * Talking and silent calls are two Poisson numbers that share the limit. So one more talker has
   * the Poisson odds, times the probability that the silent calls leave it a place.
   */
  private static CountWeights ofCalls(double erlangs, double activity, int limit) {
    double silent = erlangs * (1 - activity);
    double[] law = new double[limit + 1];
    double blocking = 1;
    for (int places = 1; places <= limit; places++) {
      double free = places / (places + silent * blocking);
      blocking *= silent / (places + silent * blocking);
      int talking = limit - places;
      law[talking] = law[talking + 1] - Math.log(erlangs * activity / (talking + 1) * free);
    }
    double highest = Arrays.stream(law).max().orElseThrow();
    Arrays.setAll(law, talking -> Math.exp(law[talking] - highest));
    Gth.normalise(law);
    return new CountWeights(0, law);
  }
}
