package org.muxplan.measurement;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds fitted figures to what is worth writing into a model. */
final class Digits {
  /** Rates and mean lengths, which together keep the mean rate to 2 parts in 100,000. */
  static final int OF_MEANS = 6;

  static final int OF_SHAPES = 4;

  private Digits() {}

  static double round(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }
}
