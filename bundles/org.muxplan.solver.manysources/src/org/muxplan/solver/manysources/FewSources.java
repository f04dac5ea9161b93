package org.muxplan.solver.manysources;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * Corrects the saddlepoint where a few large sources or calls make a climb, so that it matters how
 * many whole ones fit the link.
 *
 * <p>Each such class gets a stand-in, on the capacity that the other classes leave. The stand-in is
 * solved both exactly and by the saddlepoint, and their ratio is the correction. Weights fade in
 * and out by ramps, to keep the result continuous in the capacity and the buffer.
 */
final class FewSources {
  private static final double[] OFFSETS = {-1.6, -0.8, 0, 0.8, 1.6};
  private static final double WIDEST_BLUR = 0.4;

  /** One burst more changes the loss by e to this power. */
  private static final double STEEP = 6;

  /** A figure of the fluid queue, by the exact solver and by the saddlepoint. */
  record Figure(ToDoubleFunction<ExactFluid.Result> exact, ToDoubleFunction<FluidQueue> estimate) {}

  /** A stand-in, the part of the window's variance that it explains, and how far it counts. */
  private record Lump(Supplier<SourceGroup> standIn, double variance, double weight) {}

  private final Traffic traffic;
  private final Saddle saddle;
  private final double buffer;
  private final double variance;
  private final List<Lump> lumps = new ArrayList<>();

  FewSources(Traffic traffic, Saddle saddle, double buffer) {
    this.traffic = traffic;
    this.saddle = saddle;
    this.buffer = buffer;
    variance = saddle.deviation() * saddle.deviation();
    for (int k = 0; k < traffic.classes().size(); k++) {
      if (saddle.variance(k) > 0.02 * variance) {
        addLumps(k);
      }
    }
    lumps.removeIf(lump -> !(lump.weight() > 0));
  }

  private void addLumps(int index) {
    SourceClass each = traffic.classes().get(index);
    CountCumulants calls = each.count(each.window(saddle.tilt(), saddle.slots()).logMoment());
    double perCall = saddle.mean(index) / calls.mean();
    double fromCalls = calls.variance() * perCall * perCall;
    double steady = ramp(fromCalls / saddle.variance(index), 0.4, 0.8);
    if (steady > 0) {
      Source call = new Source.ConstantRate(perCall / saddle.slots());
      SourceGroup group =
          new SourceGroup(call, each.group().count(), each.group().offeredErlangs());
      double weight =
          steady * ramp(fromCalls / variance, 0.1, 0.5) * ramp(calls.variance(), 20, 10);
      lumps.add(new Lump(() -> group, fromCalls, weight));
    }
    if (each.activity() < 1) {
      double sources = pooled(index, k -> traffic.classes().get(k).group().count());
      StandIn standIn = new StandIn(each, Math.rint(sources));
      double pooled = pooled(index, saddle::variance);
      double part =
          ramp(saddle.variance(index) / variance, 0.02, 0.04) * saddle.variance(index) / pooled;
      lumps.add(
          new Lump(
              () -> standIn.matched(saddle, index, pooled(index, saddle::mean)),
              pooled,
              (1 - steady)
                  * part
                  * ramp(pooled / variance, 0.1, 0.5)
                  * coarseness(index, sources, standIn.count())));
    }
  }

  /** Whole sources matter if few of them change, or if one more is far less likely. */
  private double coarseness(int index, double count, double most) {
    List<SourceClass> classes = traffic.classes();
    double active = pooled(index, saddle::active);
    double usual = pooled(index, k -> classes.get(k).meanRate() / classes.get(k).peak());
    double step = Math.log(active / usual * (count - usual) / Math.max(1e-9, count - active));
    double few = ramp(active * (1 - active / count), 6, 3);

    double fits = Math.rint(count) <= most ? 1 : ramp(active, most / 2, most / 3);
    return Math.max(few, ramp(step, 1, 1.5)) * fits;
  }

  /** Sums a figure over a class and those that act like it, which its stand-in carries too. */
  private double pooled(int index, IntToDoubleFunction part) {
    double sum = 0;
    for (int k = 0; k < traffic.classes().size(); k++) {
      sum += likeness(index, k) * part.applyAsDouble(k);
    }
    return sum;
  }

  /** Sources act alike if their peaks are about the same, or both about the link's or more. */
  private double likeness(int index, int other) {
    SourceClass each = traffic.classes().get(other);
    double apart = Math.abs(Math.log(each.peak() / traffic.classes().get(index).peak()));
    double samePeak = each.activity() < 1 ? ramp(apart, 0.1, 0.03) : 0;
    return Math.max(samePeak, fast(index) * fast(other));
  }

  private double fast(int index) {
    SourceClass each = traffic.classes().get(index);
    return each.activity() < 1 ? ramp(each.peak() / traffic.capacity(), 0.5, 1) : 0;
  }

  private static double ramp(double value, double zeroAt, double oneAt) {
    return Math.max(0, Math.min(1, (value - zeroAt) / (oneAt - zeroAt)));
  }

  /** Returns how far whole sources matter: from 0, not at all, to 1 or more. */
  double importance() {
    return lumps.stream().mapToDouble(Lump::weight).sum();
  }

  /**
   * Tells whether a stand-in is a poor guide: nearly all of a large class is on and smaller sources
   * decide the rest, or the buffer's worth hangs on a whole number of constant bursts.
   */
  boolean doubtful() {
    for (int k = 0; k < traffic.classes().size(); k++) {
      SourceClass each = traffic.classes().get(k);
      boolean large = each.activity() < 1 && each.peak() * saddle.slots() > 2 * saddle.deviation();
      boolean nearlyAll = each.group().count() - saddle.active(k) < 0.6;
      boolean wholeBursts =
          each.constantBurst() * saddle.tilt() > STEEP
              && each.peak() * saddle.slots() > each.constantBurst() / 2;
      if (wholeBursts || large && nearlyAll && saddle.variance(k) < 0.9 * variance) {
        return true;
      }
    }
    return false;
  }

  /** Returns the factor by which to multiply the saddlepoint's figure. */
  double correction(ExactFluid exact, Figure figure) {
    double logSum = 0;
    for (Lump lump : lumps) {
      logSum += lump.weight() * Math.log(ratio(lump, exact, figure));
    }
    return Math.exp(logSum / Math.max(1, importance()));
  }

  /** Averages over the spare capacity, which is normal with its tilted mean and variance. */
  private double ratio(Lump lump, ExactFluid exact, Figure figure) {
    SourceGroup standIn = lump.standIn().get();
    double slots = saddle.slots();
    Saddle alone =
        Saddles.at(Traffic.of(problem(standIn, 1)), slots, saddle.tilt(), saddle.deviation());
    double capacity = traffic.capacity() - (saddle.mean() - alone.mean()) / slots;
    double blur = Math.sqrt(Math.max(0, variance - lump.variance())) / slots;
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
}
