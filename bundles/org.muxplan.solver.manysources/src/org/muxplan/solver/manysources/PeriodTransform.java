package org.muxplan.solver.manysources;

import java.util.Arrays;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Period.Branch;

/**
 * The Laplace transform of a period's law. A nearly constant branch can be blurred by a normal law,
 * which rounds the corners that it would leave in a function of time.
 */
final class PeriodTransform {
  private static final int SUMMED_STAGES = 8;
  private static final double SHARP_SCV = 0.05;
  private static final double WIDEST_BLUR = 0.04;

  private final Period[] laws;
  private final double[] weights;
  private final double[] blurLimits;
  private final double firstCorner;
  private final double mean;
  private final double decay;
  private final double shortest;
  private final double longest;

  PeriodTransform(Period period) {
    laws = period.branches().stream().map(Branch::period).toArray(Period[]::new);
    weights = period.branches().stream().mapToDouble(Branch::weight).toArray();
    blurLimits =
        Arrays.stream(laws)
            .mapToDouble(law -> law.scv() < SHARP_SCV ? WIDEST_BLUR * law.mean() : 0)
            .toArray();
    firstCorner =
        Arrays.stream(blurLimits).filter(limit -> limit > 0).min().orElse(Double.POSITIVE_INFINITY)
            / WIDEST_BLUR;
    mean = period.mean();
    double slowestDecay = Double.POSITIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (Period law : laws) {
      slowestDecay = Math.min(slowestDecay, decayOf(law));
      least = Math.min(least, law.mean());
      most = Math.max(most, law.mean());
    }
    decay = slowestDecay;
    shortest = least;
    longest = most;
  }

  private static double decayOf(Period law) {
    if (law instanceof Period.Erlang erlang) {
      return erlang.stages() / erlang.mean();
    }
    return law instanceof Period.NegativeBinomial slots
        ? -Math.log(slots.gamma())
        : Double.POSITIVE_INFINITY;
  }

  double mean() {
    return mean;
  }

  /** Returns the rate at which the law's tail falls; the transform exists for s above −decay. */
  double decay() {
    return decay;
  }

  /** Returns the length of the shortest nearly constant branch, or infinity. */
  double firstCorner() {
    return firstCorner;
  }

  private double blurVariance(int branch, double blur) {
    double deviation = Math.min(blur, blurLimits[branch]);
    return deviation * deviation;
  }

  /** Returns the least mean of a branch. */
  double shortest() {
    return shortest;
  }

  /** Returns the greatest mean of a branch. */
  double longest() {
    return longest;
  }

  /** Returns the transform of P[X > t], that is (1 − E[e^(−sX)]) / s. */
  Complex tail(Complex s, double blur) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < laws.length; i++) {
      Complex branch = tailOf(laws[i], s, blurVariance(i, blur));
      re += weights[i] * branch.re();
      im += weights[i] * branch.im();
    }
    return new Complex(re, im);
  }

  private static Complex tailOf(Period law, Complex s, double blurVariance) {
    if (law instanceof Period.Erlang erlang && erlang.stages() <= SUMMED_STAGES) {
      double stage = erlang.mean() / erlang.stages();
      Complex ratio = s.times(stage).plus(1).inverse();
      double re = 0;
      double im = 0;
      for (int k = 0; k < erlang.stages(); k++) {
        double next = (re + stage) * ratio.re() - im * ratio.im();
        im = (re + stage) * ratio.im() + im * ratio.re();
        re = next;
      }
      return new Complex(re, im);
    }
    Complex log = logOf(law, s).plus(s.times(s).times(blurVariance / 2));
    return log.expm1().times(s.inverse()).times(-1);
  }

  private static Complex logOf(Period law, Complex s) {
    if (law instanceof Period.Erlang erlang) {
      return s.times(erlang.mean() / erlang.stages()).log1p().times(-erlang.stages());
    }
    if (law instanceof Period.NegativeBinomial slots) {
      double odds = (slots.mean() - 1) / slots.stages();
      return s.times(-1).expm1().times(-odds).log1p().times(slots.stages()).plus(s).times(-1);
    }
    return s.times(-law.mean());
  }

  /** The logarithm of the transform at a real point, and its derivative there. */
  record LogValue(double value, double slope) {}

  LogValue log(double s, double blur) {
    double top = Double.NEGATIVE_INFINITY;
    double sum = 0;
    double slope = 0;
    for (int i = 0; i < laws.length; i++) {
      LogValue plain = logOf(laws[i], s);
      double spread = blurVariance(i, blur) * s;
      LogValue branch = new LogValue(plain.value() + spread * s / 2, plain.slope() + spread);
      if (laws.length == 1) {
        return branch;
      }
      double scale = Math.exp(-Math.abs(branch.value() - top));
      double kept = branch.value() > top ? scale : 1;
      double added = branch.value() > top ? weights[i] : weights[i] * scale;
      sum = sum * kept + added;
      slope = slope * kept + added * branch.slope();
      top = Math.max(top, branch.value());
    }
    return new LogValue(top + Math.log(sum), slope / sum);
  }

  private static LogValue logOf(Period law, double s) {
    if (law instanceof Period.Erlang erlang) {
      double step = s * erlang.mean() / erlang.stages();
      return new LogValue(-erlang.stages() * Math.log(1 + step), -erlang.mean() / (1 + step));
    }
    if (law instanceof Period.NegativeBinomial slots) {
      double odds = (slots.mean() - 1) / slots.stages();
      double step = -odds * Math.expm1(-s);
      return new LogValue(
          -s - slots.stages() * Math.log1p(step), -1 - slots.stages() * (odds - step) / (1 + step));
    }
    return new LogValue(-s * law.mean(), -law.mean());
  }
}
