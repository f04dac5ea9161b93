package org.muxplan.solver.manysources;

import java.util.function.DoubleUnaryOperator;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Period.Branch;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * A group that the exact fluid solver can take in place of a class: the same peak, few sources,
 * exponential phases, and as many cells during a climb.
 */
final class StandIn {
  private static final int MOST_SOURCES = 60;
  private static final int MOST_WITH_TWO_PHASES = 12;

  private final SourceClass original;
  private final Source.OnOff source;
  private final double sources;
  private final boolean twoPhases;

  /** Prepares a stand-in for an on/off class and its likes, that many sources in all. */
  StandIn(SourceClass original, double sources) {
    this.sources = sources;
    this.original = original;
    source = (Source.OnOff) original.group().source();
    boolean few = sources <= MOST_WITH_TWO_PHASES || sources * original.activity() < 1;
    twoPhases =
        few
            && source.on().scv() > 1.01
            && source.on().branches().stream()
                .anyMatch(b -> b.period().mean() > 1.01 * source.on().mean());
  }

  int count() {
    return (int) Math.min(twoPhases ? MOST_WITH_TWO_PHASES : MOST_SOURCES, sources);
  }

  /** Matches first the time scale of one source, then the activity to send {@code cells} in all. */
  SourceGroup matched(Saddle climb, int index, double cells) {
    double logMoment = original.window(climb.tilt(), climb.slots()).logMoment();
    double each = climb.mean(index) / original.count(logMoment).mean();
    double stretch = match(x -> cells(source(x, 1), climb), each, 100);
    double aim = cells / count();
    // A source that is on throughout sends the same whatever its activity.
    double haste =
        Math.abs(aim - each) < 1e-6 * each
            ? 1
            : match(x -> cells(source(stretch, x), climb), aim, 1e8);
    return new SourceGroup(source(stretch, haste), count());
  }

  private Source.OnOff source(double stretch, double haste) {
    Period off = Period.exponential(source.off().mean() * stretch / haste);
    double mean = source.on().mean();
    if (!twoPhases) {
      return new Source.OnOff(original.peak(), Period.exponential(mean * stretch), off);
    }
    double longShare = 0;
    double longPart = 0;
    for (Branch branch : source.on().branches()) {
      if (branch.period().mean() > mean) {
        longShare += branch.weight();
        longPart += branch.weight() * branch.period().mean();
      }
    }
    Period longer = Period.exponential(stretch * longPart / longShare);
    Period shorter = Period.exponential(stretch * (mean - longPart) / (1 - longShare));
    return new Source.OnOff(original.peak(), Period.either(longShare, longer, shorter), off);
  }

  /** Returns the tilted mean of a source's cells during the climb. */
  private double cells(Source.OnOff candidate, Saddle climb) {
    OnOffProcess process = new OnOffProcess(candidate, count());
    double length = original.peak() * climb.slots();
    double step = 1e-4 * (Math.abs(climb.tilt()) + 1 / length);
    double above = process.window(climb.tilt() + step, length, Euler.COARSE).logMoment();
    return (above - process.window(climb.tilt() - step, length, Euler.COARSE).logMoment())
        / (2 * step);
  }

  /** Finds where a rising function meets an aim, within a factor of {@code range} from 1. */
  private static double match(DoubleUnaryOperator rising, double aim, double range) {
    double low = 1 / range;
    double high = range;
    while (high > low * (1 + 1e-6)) {
      double middle = Math.sqrt(low * high);
      if (rising.applyAsDouble(middle) < aim) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
