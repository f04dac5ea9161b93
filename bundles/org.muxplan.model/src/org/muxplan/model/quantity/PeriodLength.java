package org.muxplan.model.quantity;

/** The length of a period: a time, or a number of slots (cell times at the class's peak rate). */
public final class PeriodLength extends Quantity {
  private PeriodLength(String text) {
    super(text, Measure.parse(text, "352 ms or 20 slots", Dimension.TIME, Dimension.SLOTS));
  }

  /** Reads a length such as {@code 352 ms} or {@code 20 slots}. */
  public static PeriodLength parse(String text) {
    return new PeriodLength(text);
  }

  /** This many seconds, to twelve digits and in a fitting unit. */
  public static PeriodLength ofSeconds(double seconds) {
    return new PeriodLength(Figures.time(seconds, Figures.FULL));
  }

  /** Whether the length was given in slots. */
  public boolean isInSlots() {
    return dimension() == Dimension.SLOTS;
  }

  /** The length in seconds, given the length of one slot. */
  public double seconds(double slotSeconds) {
    return isInSlots() ? amount() * slotSeconds : amount();
  }

  /** The length in slots, given the length of one slot. */
  public double slots(double slotSeconds) {
    return isInSlots() ? amount() : amount() / slotSeconds;
  }
}
