package org.muxplan.model.quantity;

/** A time, in ns to h. */
public final class Time extends Quantity {
  private Time(String text) {
    super(text, Measure.parse(text, "50 ms (units: ns, µs, ms, s, min, h)", Dimension.TIME));
  }

  /** Reads a time such as {@code 50 ms} or {@code 125µs}. */
  public static Time parse(String text) {
    return new Time(text);
  }

  /** This many seconds, to twelve digits and in a fitting unit. */
  public static Time of(double seconds) {
    return new Time(Figures.time(seconds, Figures.FULL));
  }

  /** The time in seconds. */
  public double seconds() {
    return amount();
  }
}
