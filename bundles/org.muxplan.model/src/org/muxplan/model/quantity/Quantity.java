package org.muxplan.model.quantity;

/**
 * An immutable value that remembers how it was typed. Two quantities are equal if they are of one
 * kind and have the same text.
 *
 * <p>Each kind's {@code parse} method throws an {@link IllegalArgumentException} with a message for
 * the user. It checks the form only: a negative or zero value is left to validation.
 */
public abstract sealed class Quantity
    permits Rate, Time, PeriodLength, DataSize, BufferSize, Scalar {
  private final String text;
  private final Measure measure;

  Quantity(String text, Measure measure) {
    this.text = text.strip();
    this.measure = measure;
  }

  /** The text as it was typed. */
  public final String text() {
    return text;
  }

  /** -1, 0 or 1 as the value is negative, zero or positive, whatever its unit. */
  public final int signum() {
    return (int) Math.signum(amount());
  }

  final double amount() {
    return measure.amount();
  }

  final Dimension dimension() {
    return measure.dimension();
  }

  @Override
  public final boolean equals(Object other) {
    return other instanceof Quantity that
        && getClass() == that.getClass()
        && text.equals(that.text);
  }

  @Override
  public final int hashCode() {
    return text.hashCode();
  }

  @Override
  public final String toString() {
    return text;
  }
}
