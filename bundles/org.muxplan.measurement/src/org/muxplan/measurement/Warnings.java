package org.muxplan.measurement;

import java.util.ArrayList;
import java.util.List;
import org.muxplan.measurement.BurstSearch.Candidate;
import org.muxplan.measurement.statistics.RateSeries;
import org.muxplan.measurement.statistics.Survey;
import org.muxplan.model.quantity.Figures;

/** Says where a fitted class may mislead. */
final class Warnings {
  private static final int ENOUGH_BURSTS = 100;
  private static final int ENOUGH_PACKETS = 1000;
  private static final double ENOUGH_SECONDS = 60;

  private Warnings() {}

  static List<String> onConstantRate(Survey survey) {
    if (survey.arrivals() >= ENOUGH_PACKETS || survey.duration() >= ENOUGH_SECONDS) {
      return List.of();
    }
    return List.of(
        "The trace is short: %s is too little to rule out silences or changes of rate."
            .formatted(Figures.time(survey.duration())));
  }

  static List<String> onBursts(Survey survey, RateSeries series, Candidate fit) {
    List<String> warnings = new ArrayList<>();
    long bursts = fit.periods().bursts();
    if (bursts < ENOUGH_BURSTS) {
      warnings.add(
          "The trace is too short: it has %s bursts, and three moments take at least %s."
              .formatted(bursts, ENOUGH_BURSTS));
    } else if (Math.max(fit.bursts().on().shareOfLongest(), fit.bursts().off().shareOfLongest())
        > 0.5) {
      warnings.add(
          "The trace is too short for its longest periods: one of them makes up over half of the"
              + " second moment.");
    }
    double memory = LongMemory.beyondClass(survey, series, fit.periods());
    if (memory > 0) {
      warnings.add(
          "The trace is correlated over %s or more, longer than the class holds. With large buffers"
                  .formatted(Figures.time(memory))
              + " or at high loads the class may understate the loss.");
    }
    if (survey.interval() > 0 && fit.tuned()) {
      warnings.add(
          "The rows do not show what happens within %s. Peaks shorter than that are missing."
              .formatted(Figures.time(survey.interval())));
    }
    return warnings;
  }
}
