package org.muxplan.model.quantity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.muxplan.model.text.Numbers;

/**
 * Formats figures for people, the same way in every locale. An infinite figure shows as {@code ∞},
 * and one that is not a number as a dash.
 */
public final class Figures {
  /** Enough digits for a model's input, few enough to hide binary rounding. */
  static final MathContext FULL = new MathContext(12);

  private static final List<String> RATE_UNITS =
      List.of("bit/s", "kbit/s", "Mbit/s", "Gbit/s", "Tbit/s");
  private static final List<String> TIME_UNITS = List.of("ns", "µs", "ms", "s");
  private static final double SMALLEST_PLAIN = 0.01;
  private static final double SMALLEST_LOSS = 1e-15;

  private Figures() {}

  /** A rate to five digits, which shows the usual line rates in full: {@code 155.52 Mbit/s}. */
  public static String rate(double bitsPerSecond) {
    return rate(bitsPerSecond, new MathContext(5));
  }

  static String rate(double bitsPerSecond, MathContext digits) {
    return withUnit(bitsPerSecond, digits, 0, RATE_UNITS);
  }

  /** A required rate, rounded up to four digits so that the figure shown is enough. */
  public static String rateAtLeast(double bitsPerSecond) {
    return rate(bitsPerSecond, new MathContext(4, RoundingMode.CEILING));
  }

  /** A time to three digits: {@code 1.25 ms}. */
  public static String time(double seconds) {
    return time(seconds, new MathContext(3));
  }

  static String time(double seconds, MathContext digits) {
    return seconds == 0 ? "0 s" : withUnit(seconds, digits, 9, TIME_UNITS);
  }

  /**
   * A loss ratio to two digits: {@code 6.2e-4}, {@code 1e-6}, {@code 0.13} or {@code 0}. Smaller
   * ones than any method vouches for show as {@code < 1e-15}.
   */
  public static String loss(double ratio) {
    return ratio > 0 && ratio < SMALLEST_LOSS ? "< " + number(SMALLEST_LOSS) : number(ratio, 2);
  }

  /** A number such as a mean content, to three digits or the nearest whole number. */
  public static String number(double value) {
    return number(value, 3);
  }

  /** A number to so many digits or the nearest whole number; tiny and huge ones get an exponent. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    double size = Math.abs(value);
    if (size >= Math.pow(10, digits) && size < 1e9) {
      return exact.setScale(0, RoundingMode.HALF_UP).toPlainString();
    }
    BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    if (value == 0 || (Math.abs(rounded.doubleValue()) >= SMALLEST_PLAIN && size < 1e9)) {
      return rounded.toPlainString();
    }
    int exponent = exponent(rounded);
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A share such as a load, to a tenth of a percent: 0.734 gives {@code 73.4%}. */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return notFinite(share);
    }
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2);
    return percent.setScale(1, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString() + "%";
  }

  private static String withUnit(double value, MathContext digits, int shift, List<String> units) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(digits).scaleByPowerOfTen(shift);
    int step = Math.max(0, Math.min(units.size() - 1, exponent(rounded) / 3));
    return Numbers.toText(rounded.scaleByPowerOfTen(-3 * step).doubleValue())
        + " "
        + units.get(step);
  }

  private static int exponent(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  private static String notFinite(double value) {
    if (Double.isNaN(value)) {
      return "–";
    }
    return value > 0 ? "∞" : "-∞";
  }
}
