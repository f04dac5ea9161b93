package org.muxplan.solver.manysources;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * Corrects the saddlepoint where a few large sources make a climb, so that it matters how many
 * whole sources fit the link.
 *
 * <p>Each such class gets a stand-in: exponential sources of the same peak that send as much during
 * the climb, on the capacity that the other classes leave. The stand-in is solved both exactly and
 * by the saddlepoint, and their ratio is the correction.
 */
final class FewSources {
  private static final int MOST_SOURCES = 60;
  private static final double[] OFFSETS = {-1.6, -0.8, 0, 0.8, 1.6};
  private static final double WIDEST_BLUR = 0.4;

  /** A figure of the fluid queue, by the exact solver and by the saddlepoint. */
  record Figure(ToDoubleFunction<ExactFluid.Result> exact, ToDoubleFunction<FluidQueue> estimate) {}

  private final Traffic traffic;
  private final Saddle saddle;
  private final double buffer;

  FewSources(Traffic traffic, Saddle saddle, double buffer) {
    this.traffic = traffic;
    this.saddle = saddle;
    this.buffer = buffer;
  }

  /** Returns how far whole sources matter, from 0 to 1. */
  double importance() {
    double sum = 0;
    for (int k = 0; k < traffic.classes().size(); k++) {
      sum += weight(k);
    }
    return Math.min(1, sum);
  }

  /** Tells whether nearly all of a large class is on, and smaller sources decide the rest. */
  boolean mixed() {
    double variance = saddle.deviation() * saddle.deviation();
    for (int k = 0; k < traffic.classes().size(); k++) {
      SourceClass each = traffic.classes().get(k);
      boolean large = each.activity() < 1 && each.peak() * saddle.slots() > 2 * saddle.deviation();
      boolean nearlyAll = each.group().count() - saddle.active(k) < 0.6;
      if (large && nearlyAll && saddle.variance(k) < 0.9 * variance) {
        return true;
      }
    }
    return false;
  }

  /** Returns the factor by which to multiply the saddlepoint's figure. */
  double correction(ExactFluid exact, Figure figure) {
    double logSum = 0;
    double weights = 0;
    for (int k = 0; k < traffic.classes().size(); k++) {
      double weight = weight(k);
      if (weight > 0) {
        logSum += weight * Math.log(ratio(k, exact, figure));
        weights += weight;
      }
    }
    return Math.exp(logSum / Math.max(1, weights));
  }

  private double weight(int index) {
    SourceClass each = traffic.classes().get(index);
    double active = saddle.active(index);
    double count = each.group().count();
    if (each.activity() == 1 || !(active > 0)) {
      return 0;
    }
    double share = saddle.variance(index) / (saddle.deviation() * saddle.deviation());
    double usual = each.meanRate() / each.peak();
    double step = Math.log(active / usual * (count - usual) / Math.max(1e-9, count - active));
    double few = ramp(active * (1 - active / count), 6, 3);
    double fits = count <= MOST_SOURCES ? 1 : ramp(active, MOST_SOURCES / 2.0, MOST_SOURCES / 3.0);
    return ramp(share, 0.1, 0.5) * Math.max(few, ramp(step, 1, 1.5)) * fits;
  }

  private static double ramp(double value, double zeroAt, double oneAt) {
    return Math.max(0, Math.min(1, (value - zeroAt) / (oneAt - zeroAt)));
  }

  /** Averages over the spare capacity, which is normal with its tilted mean and variance. */
  private double ratio(int index, ExactFluid exact, Figure figure) {
    SourceGroup standIn = standIn(index);
    double slots = saddle.slots();
    Saddle alone =
        Saddle.at(Traffic.of(problem(standIn, 1)), slots, saddle.tilt(), saddle.deviation());
    double capacity = traffic.capacity() - (saddle.mean() - alone.mean()) / slots;
    double others = saddle.deviation() * saddle.deviation() - saddle.variance(index);
    double blur = Math.sqrt(Math.max(0, others)) / slots;
    blur = Math.min(blur, WIDEST_BLUR * Math.min(capacity, standIn.source().peakRate()));
    double exactSum = 0;
    double estimateSum = 0;
    for (double offset : blur > 1e-6 * capacity ? OFFSETS : new double[] {0}) {
      double spare = capacity + offset * blur;
      Optional<ExactFluid.Result> result =
          spare > 0 ? exact.solve(problem(standIn, spare), buffer) : Optional.empty();
      if (result.isPresent()) {
        double weight = spare * Math.exp(offset * (saddle.tilt() * slots * blur - offset / 2));
        FluidQueue estimate = new FluidQueue(Traffic.of(problem(standIn, spare)), buffer);
        exactSum += weight * figure.exact().applyAsDouble(result.get());
        estimateSum += weight * figure.estimate().applyAsDouble(estimate);
      }
    }
    return exactSum > 0 && estimateSum > 0 ? exactSum / estimateSum : 1;
  }

  private static QueueProblem problem(SourceGroup group, double capacity) {
    return new QueueProblem(List.of(group), capacity, 1, 0, 0);
  }

  /** Matches first the time scale of one source, then the activity of their number. */
  private SourceGroup standIn(int index) {
    SourceClass each = traffic.classes().get(index);
    double length = each.peak() * saddle.slots();
    double logMoment = each.window(saddle.tilt(), saddle.slots()).logMoment();
    double sent = saddle.mean(index) / each.count(logMoment).mean();
    double usualOn = ((Source.OnOff) each.group().source()).on().mean();
    double usualOff = usualOn * (1 / each.activity() - 1);
    double stretch = match(x -> cells(usualOn * x, usualOff * x, length), sent, 100);
    int count = Math.min(MOST_SOURCES, each.group().count());
    double on = usualOn * stretch;
    double off = usualOff * stretch;
    boolean sameSources = count == each.group().count() && each.group().offeredErlangs().isEmpty();
    double haste =
        sameSources ? 1 : match(x -> cells(on, off / x, length), saddle.mean(index) / count, 1e8);
    Source source =
        new Source.OnOff(each.peak(), Period.exponential(on), Period.exponential(off / haste));
    return new SourceGroup(source, count);
  }

  /** Returns the tilted mean of an exponential source's cells in the window. */
  private double cells(double on, double off, double length) {
    double step = 1e-4 * (saddle.tilt() + 1 / length);
    double above = Window.ofExponential(on, off, saddle.tilt() + step, length).logMoment();
    double below = Window.ofExponential(on, off, saddle.tilt() - step, length).logMoment();
    return (above - below) / (2 * step);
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
