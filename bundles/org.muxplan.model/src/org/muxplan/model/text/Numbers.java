package org.muxplan.model.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses numbers the same way in every locale. It takes decimal points and commas, exponents and
 * grouped thousands, and refuses what could mean two things. Every refusal is an {@link
 * IllegalArgumentException} with a message for the user.
 */
public final class Numbers {
  private static final int MAX_LENGTH = 100;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
  private static final Pattern TWO_READINGS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d+)?");
  private static final Pattern LEADING =
      Pattern.compile("[+−-]?[.,]?\\d(?:[\\d.,'’]| (?=\\d))*(?:[eE][+−-]?\\d+)?");

  private Numbers() {}

  /** Reads a finite number that stands alone, where {@code 1,500} is ambiguous. */
  public static double parse(String text) {
    return parse(text, DecimalMark.UNKNOWN);
  }

  /** Reads a finite number, using what is known about its decimal mark. */
  public static double parse(String text, DecimalMark mark) {
    return Double.parseDouble(normalize(text, mark));
  }

  /** Reads a whole number. */
  public static int parseCount(String text) {
    String typed = Words.strip(text);
    refuseTwoReadings(typed);
    double value = parse(typed);
    if (value != Math.rint(value)) {
      throw new IllegalArgumentException(Words.quote(typed) + " is not a whole number.");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          Words.quote(typed) + " is too large: the limit is " + Integer.MAX_VALUE + ".");
    }
    return (int) value;
  }

  /** Refuses {@code 1.500} as well as {@code 1,500}, for amounts that seldom have a fraction. */
  public static void refuseTwoReadings(String typed) {
    if (TWO_READINGS.matcher(typed).matches()) {
      throw ambiguous(typed);
    }
  }

  /** Rewrites a finite number with a decimal point and no grouping, keeping all its digits. */
  public static String normalize(String text, DecimalMark mark) {
    String typed = Words.strip(text).replace('−', '-');
    String plain = typed.length() > MAX_LENGTH ? "" : withPoint(typed, mark);
    if (!PLAIN.matcher(plain).matches()) {
      throw new IllegalArgumentException(
          typed.isEmpty() ? "A number is missing." : Words.quote(typed) + " is not a number.");
    }
    if (plain.indexOf('e') >= 0 || plain.indexOf('E') >= 0) {
      double value = Double.parseDouble(plain);
      if (Double.isInfinite(value) || (value == 0 && new BigDecimal(plain).signum() != 0)) {
        throw new IllegalArgumentException(Words.quote(typed) + " is out of range.");
      }
    }
    return plain;
  }

  private static String withPoint(String typed, DecimalMark mark) {
    if (TWO_READINGS.matcher(typed).matches()) {
      boolean comma = typed.indexOf(',') >= 0;
      if (mark == DecimalMark.MIXED || (comma && mark == DecimalMark.UNKNOWN)) {
        throw ambiguous(typed);
      }
      boolean decimal = comma == (mark == DecimalMark.COMMA);
      return decimal ? typed.replace(',', '.') : typed.replace(",", "").replace(".", "");
    }
    Matcher grouped = GROUPED.matcher(typed);
    if (grouped.matches()) {
      String fraction = grouped.group(3) == null ? "" : grouped.group(3).replace(',', '.');
      return grouped.group(1).replace(grouped.group(2), "") + fraction;
    }
    return typed.replace(',', '.');
  }

  private static IllegalArgumentException ambiguous(String typed) {
    String whole = typed.replace(",", "").replace(".", "");
    BigDecimal fraction = new BigDecimal(typed.replace(',', '.')).stripTrailingZeros();
    return new IllegalArgumentException(
        "%s is ambiguous: the %s could mark thousands (%s) or decimals (%s). Write the one you mean."
            .formatted(
                Words.quote(typed),
                typed.indexOf(',') >= 0 ? "comma" : "point",
                whole,
                fraction.toPlainString()));
  }

  /** The length of the number that a stripped text such as {@code 2,5 ms} starts with, or 0. */
  public static int leadingLength(String text) {
    Matcher number = LEADING.matcher(text).region(0, Math.min(text.length(), MAX_LENGTH + 1));
    return number.lookingAt() ? number.end() : 0;
  }

  /** The decimal mark that a stripped number proves by its form, or {@code UNKNOWN}. */
  static DecimalMark markOf(String number) {
    int point = number.lastIndexOf('.');
    int comma = number.lastIndexOf(',');
    if (point == comma || TWO_READINGS.matcher(number).matches()) {
      return DecimalMark.UNKNOWN;
    }
    Matcher grouped = GROUPED.matcher(number);
    if (grouped.matches() && grouped.group(3) == null) {
      return point > comma ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    if (!grouped.matches() && !PLAIN.matcher(number.replace(',', '.')).matches()) {
      return DecimalMark.UNKNOWN;
    }
    return point > comma ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** A short text that reads back as exactly this finite value: 40, 0.25 or 1e-6. */
  public static String toText(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    double size = Math.abs(value);
    if (value == 0 || (size >= 1e-3 && size < 1e15)) {
      return exact.toPlainString();
    }
    int exponent = exact.precision() - exact.scale() - 1;
    return exact.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
