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
  private static final double INSIDE_POLE = 1 - 1e-9;

  private final PeriodTransform on;
  private final PeriodTransform off;
  private final boolean exponential;

  OnOffProcess(Source.OnOff source) {
    on = new PeriodTransform(source.on());
    off = new PeriodTransform(source.off());
    exponential = isExponential(source.on()) && isExponential(source.off());
  }

  private static boolean isExponential(Period period) {
    return period instanceof Period.Erlang erlang && erlang.stages() == 1;
  }

  double activity() {
    return on.mean() / (on.mean() + off.mean());
  }

  /** Returns the time scale of the quickest change. */
  double shortestScale() {
    return Math.min(on.shortest(), off.shortest());
  }

  /** Returns a time by which the process has largely forgotten its state. */
  double longestScale() {
    return Math.max(on.longest(), off.longest());
  }

  Window window(double tilt, double length) {
    return exponential
        ? Window.ofExponential(on.mean(), off.mean(), tilt, length)
        : invertedWindow(tilt, length);
  }

  Window invertedWindow(double tilt, double length) {
    double shift = shift(tilt, length);
    double onOn = 0;
    double onOff = 0;
    double offOff = 0;
    for (int k = 0; k < Euler.TERMS; k++) {
      Complex s = Euler.node(k, length).plus(shift);
      Complex u = s.plus(-tilt);
      Complex onTail = on.tail(u);
      Complex offTail = off.tail(s);
      Complex across = across(u, onTail, s, offTail);
      // A window that starts on ends on or off, which gives the other two from the mixed one.
      Complex staysOn = across.times(s).times(-1).plus(on.mean()).times(u.inverse());
      Complex staysOff = across.times(u).times(-1).plus(off.mean()).times(s.inverse());
      onOn += Euler.weight(k) * staysOn.re();
      onOff += Euler.weight(k) * across.re();
      offOff += Euler.weight(k) * staysOff.re();
    }
    double scale = 1 / (length * (on.mean() + off.mean()));
    return Window.of(shift * length, onOn * scale, onOff * scale, offOff * scale);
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
    double sum = 0;
    for (int k = 0; k < Euler.TERMS; k++) {
      Complex s = Euler.node(k, length);
      Complex across = across(s, on.tail(s), s, off.tail(s));
      sum += Euler.weight(k) * across.times(s.times(s).inverse()).re();
    }
    return 2 * sum / (length * length * length * (on.mean() + off.mean()));
  }

  /** Returns a rate at which the moment grows no faster over the next few windows. */
  private double shift(double tilt, double length) {
    double growth = growth(tilt);
    double unbroken = Math.min(1, (tilt > 0 ? on.longest() : off.longest()) / (3 * length));
    return growth + (Math.max(0, tilt) - growth) * unbroken;
  }

  /** Solves A(γ − θ) B(γ) = 1. The logarithm is convex, so Newton's steps rise to the root. */
  private double growth(double tilt) {
    double pole = Math.max(tilt - on.decay() * INSIDE_POLE, -off.decay() * INSIDE_POLE);
    double growth = Math.max(tilt * activity(), pole);
    for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
      LogValue whileOn = on.log(growth - tilt);
      LogValue whileOff = off.log(growth);
      double excess = whileOn.value() + whileOff.value();
      if (!(excess > 0)) {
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
