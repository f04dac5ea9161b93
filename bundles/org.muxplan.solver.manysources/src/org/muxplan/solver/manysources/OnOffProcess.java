package org.muxplan.solver.manysources;

import org.muxplan.queueing.Period;
import org.muxplan.queueing.Source;
import org.muxplan.solver.manysources.PeriodTransform.LogValue;

/**
 * The alternating renewal process of one source, in source slots.
 *
 * <p>With A and B the transforms of the on-period at s − θ and of the off-period at s, Ā and B̄
 * those of their tails, and T the mean cycle, the transform of E[e^(θ cells)] is ĀB̄ / (T(1 − AB))
 * for a window that starts on and ends off, and alike for the other ends.
 */
final class OnOffProcess {
  private static final int MOST_NEWTON_STEPS = 100;
  private static final int FEW = 24;
  private static final double CORNER_REACH = 2.5;
  private static final double NOISE = 1e-8;
  private static final double INSIDE_POLE = 1 - 1e-9;

  private final PeriodTransform on;
  private final PeriodTransform off;
  private final boolean exponential;
  private final boolean few;

  /** Each of few sources is tilted hard, which makes the corners of constant periods matter. */
  OnOffProcess(Source.OnOff source, int count) {
    on = new PeriodTransform(source.on());
    off = new PeriodTransform(source.off());
    exponential = isExponential(source.on()) && isExponential(source.off());
    few = count <= FEW;
  }

  private static boolean isExponential(Period period) {
    return period instanceof Period.Erlang erlang && erlang.stages() == 1;
  }

  double activity() {
    return on.mean() / (on.mean() + off.mean());
  }

  boolean sharpBursts() {
    return few && on.firstCorner() < Double.POSITIVE_INFINITY;
  }

  /** Returns the time scale of the quickest change. */
  double shortestScale() {
    return Math.min(on.shortest(), off.shortest());
  }

  /** Returns a time by which the process has largely forgotten its state. */
  double longestScale() {
    return Math.max(on.longest(), off.longest());
  }

  /** Picks the cheapest inversion that will do; moments to be differenced must share one. */
  Euler inversion(double tilt, double length) {
    double corner = Math.min(on.firstCorner(), off.firstCorner());
    if (corner > CORNER_REACH * length) {
      return Euler.COARSE;
    }
    return few && Math.abs(tilt) * Math.min(length, on.longest()) > 1 ? Euler.FINE : Euler.DAMPED;
  }

  Window window(double tilt, double length, Euler inversion) {
    return exponential
        ? Window.ofExponential(on.mean(), off.mean(), tilt, length)
        : invertedWindow(tilt, length, inversion);
  }

  Window invertedWindow(double tilt, double length, Euler inversion) {
    double blur = inversion == Euler.FINE ? Euler.FINEST * length : 0;
    double shift = shift(tilt, length, blur);
    double onOn = 0;
    double onOff = 0;
    double offOff = 0;
    double noise = 0;
    for (int k = 0; k < inversion.terms(); k++) {
      Complex s = Euler.node(k, length).plus(shift);
      Complex u = s.plus(-tilt);
      Complex onTail = on.tail(u, blur);
      Complex offTail = off.tail(s, blur);
      Complex across = across(u, onTail, s, offTail);
      // A window that starts on ends on or off, which gives the other two from the mixed one.
      Complex staysOn = across.times(s).times(-1).plus(on.mean()).times(u.inverse());
      Complex staysOff = across.times(u).times(-1).plus(off.mean()).times(s.inverse());
      onOn += inversion.weight(k) * staysOn.re();
      onOff += inversion.weight(k) * across.re();
      offOff += inversion.weight(k) * staysOff.re();
      noise = k == 0 ? NOISE * inversion.weight(k) * (staysOn.re() + across.re()) : noise;
    }
    double scale = 1 / (length * (on.mean() + off.mean()));
    // Between two constant bursts the moment can sink below what the inversion resolves.
    double floor = inversion == Euler.FINE ? noise * scale : 0;
    return Window.of(shift * length, onOn * scale, onOff * scale, offOff * scale, floor);
  }

  /** Returns ĀB̄ / (1 − AB). */
  private static Complex across(Complex u, Complex onTail, Complex s, Complex offTail) {
    Complex onGone = u.times(onTail);
    Complex offGone = s.times(offTail);
    Complex cycleGone = onGone.plus(offGone.times(onGone.times(-1).plus(1)));
    return onTail.times(offTail).times(cycleGone.inverse());
  }

  /** Returns by how much the variance of a window's mean rate lies below that of the rate. */
  double varianceAveragedOut(double length) {
    Euler inversion = inversion(0, length);
    double sum = 0;
    for (int k = 0; k < inversion.terms(); k++) {
      Complex s = Euler.node(k, length);
      Complex across = across(s, on.tail(s, 0), s, off.tail(s, 0));
      sum += inversion.weight(k) * across.times(s.times(s).inverse()).re();
    }
    return 2 * sum / (length * length * length * (on.mean() + off.mean()));
  }

  /**
   * Returns about the rate at which the moment grows at this length: that of one unbroken period
   * while the window is shorter than such a period is under the tilt, and the long-run rate beyond.
   */
  private double shift(double tilt, double length, double blur) {
    double growth = growth(tilt, blur);
    PeriodTransform favoured = tilt > 0 ? on : off;
    double plain = favoured.longest();
    if (length <= plain) {
      return Math.max(0, tilt);
    }
    double stretched = -favoured.log(growth - Math.max(0, tilt), blur).slope();
    double unbroken =
        length < stretched ? plain * (stretched - length) / (length * (stretched - plain)) : 0;
    return growth + (Math.max(0, tilt) - growth) * unbroken;
  }

  /** Solves A(γ − θ) B(γ) = 1. The logarithm is convex, so Newton's steps rise to the root. */
  private double growth(double tilt, double blur) {
    double pole = Math.max(tilt - on.decay() * INSIDE_POLE, -off.decay() * INSIDE_POLE);
    double growth = Math.max(tilt * activity(), pole);
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      LogValue whileOn = on.log(growth - tilt, blur);
      LogValue whileOff = off.log(growth, blur);
      double excess = whileOn.value() + whileOff.value();
      if (!(excess > 0 && whileOn.slope() + whileOff.slope() < 0)) {
        break;
      }
      growth -= excess / (whileOn.slope() + whileOff.slope());
      if (excess < 1e-6) {
        break;
      }
    }
    return growth;
  }
}
