package org.muxplan.queueing;

import java.util.Objects;

/** One source of cells. Rates are in cells per second. */
public sealed interface Source {
  /** Returns the rate at which the source fills cells while it is on. */
  double peakRate();

  /** Returns the share of time for which the source is on. */
  double activity();

  /** Returns the long-run rate. */
  default double meanRate() {
    return peakRate() * activity();
  }

  /** A source that is always on. */
  record ConstantRate(double peakRate) implements Source {
    /** Checks the rate. */
    public ConstantRate {
      Require.positive(peakRate, "The peak rate");
    }

    @Override
    public double activity() {
      return 1;
    }
  }

  /**
   * A source that alternates between independent on- and off-periods. It sends each cell as it
   * completes, and goes on with a part-filled cell in its next on-period.
   */
  record OnOff(double peakRate, Period on, Period off) implements Source {
    /** Checks the parameters. */
    public OnOff {
      Require.positive(peakRate, "The peak rate");
      Objects.requireNonNull(on);
      Objects.requireNonNull(off);
    }

    @Override
    public double activity() {
      return on.mean() / (on.mean() + off.mean());
    }
  }
}
