package org.muxplan.model.quantity;

import org.muxplan.model.text.Numbers;

/** A number without a unit: a loss ratio, a weight, a moment or a load in Erlangs. */
public final class Scalar extends Quantity {
  private Scalar(String text) {
    super(text, Measure.parse(text, "0.25 or 1e-6", Dimension.NONE));
  }

  /** Reads a number such as {@code 1e-6}, {@code 0,25} or {@code 0.1%}. */
  public static Scalar parse(String text) {
    return new Scalar(text);
  }

  /** Exactly this finite value. */
  public static Scalar of(double value) {
    return new Scalar(Numbers.toText(value));
  }

  /** The number. */
  public double value() {
    return amount();
  }
}
