package org.muxplan.model.quantity;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.model.text.Words;

/** What a unit measures, with the spellings that people use for its units. */
enum Dimension {
  /** In bit/s. */
  BIT_RATE,
  /** In cells/s. */
  CELL_RATE,
  /** In bytes. */
  SIZE,
  /** In cells. */
  CELLS,
  /** In seconds. */
  TIME,
  /** In cell times. */
  SLOTS,
  /** A plain number. */
  NONE;

  private static final String PREFIXES = "kmgt";
  private static final String PER_SECOND = "(ps|/s|/sec|/second)";
  private static final String CELL = "(?:cells?|packets?|pkts?)";
  private static final Pattern PREFIX_ALONE = Pattern.compile("(?i)[kmgt]");
  private static final Pattern DATA =
      Pattern.compile(
          "(?i)(kilo|mega|giga|tera|[kmgt]i?|)(bits?|bytes?|octets?|b)" + PER_SECOND + "?");
  private static final Pattern CELLS_PER_SECOND =
      Pattern.compile("(?i)([kmg]?)(?:" + CELL + PER_SECOND + "|cps|pps)");
  private static final Pattern CELL_COUNT = Pattern.compile("(?i)(k?)" + CELL);
  private static final BigDecimal EIGHT = BigDecimal.valueOf(8);

  /**
   * The size of a unit in this dimension's base unit, or nothing if it measures something else.
   *
   * @throws IllegalArgumentException if the unit could be bits or bytes
   */
  Optional<BigDecimal> factor(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        switch (this) {
          case BIT_RATE -> PREFIX_ALONE.matcher(unit).matches() ? prefix(unit) : bitRate(unit);
          case CELL_RATE -> prefixed(CELLS_PER_SECOND, unit);
          case SIZE -> bytes(unit);
          case CELLS -> prefixed(CELL_COUNT, unit);
          case TIME -> seconds(lower);
          case SLOTS -> lower.equals("slot") || lower.equals("slots") ? BigDecimal.ONE : null;
          case NONE -> unit.isEmpty() ? BigDecimal.ONE : percent(unit);
        });
  }

  private static BigDecimal percent(String unit) {
    return unit.equals("%") ? new BigDecimal("0.01") : null;
  }

  private static BigDecimal prefixed(Pattern pattern, String unit) {
    Matcher parts = pattern.matcher(unit);
    return parts.matches() ? prefix(parts.group(1)) : null;
  }

  private static BigDecimal prefix(String prefix) {
    if (prefix.isEmpty()) {
      return BigDecimal.ONE;
    }
    int power = PREFIXES.indexOf(Character.toLowerCase(prefix.charAt(0))) + 1;
    return BigDecimal.valueOf(prefix.length() == 2 ? 1024 : 1000).pow(power);
  }

  private static BigDecimal bitRate(String unit) {
    Matcher parts = DATA.matcher(unit);
    if (!parts.matches()) {
      return null;
    }
    boolean oneCase =
        unit.equals(unit.toUpperCase(Locale.ROOT))
            || (unit.equals(unit.toLowerCase(Locale.ROOT)) && !parts.group(1).matches("k?"));
    if (parts.group(2).length() == 1 && oneCase) {
      throw bitsOrBytes(unit, parts.group(1), "/s");
    }
    return bits(parts);
  }

  private static BigDecimal bytes(String unit) {
    Matcher parts = DATA.matcher(unit);
    if (!parts.matches() || parts.group(3) != null) {
      return null;
    }
    if (parts.group(2).equals("b")) {
      throw bitsOrBytes(unit, parts.group(1), "");
    }
    return bits(parts).divide(EIGHT);
  }

  private static BigDecimal bits(Matcher parts) {
    String name = parts.group(2);
    boolean inBits = name.equals("b") || name.regionMatches(true, 0, "bit", 0, 3);
    return prefix(parts.group(1)).multiply(inBits ? BigDecimal.ONE : EIGHT);
  }

  private static IllegalArgumentException bitsOrBytes(String unit, String prefix, String suffix) {
    String symbol =
        prefix.isEmpty() ? "" : prefix.substring(0, 1).toUpperCase(Locale.ROOT).replace('K', 'k');
    return new IllegalArgumentException(
        "The unit %s is ambiguous: its letter case does not tell bits from bytes. Write %s or %s."
            .formatted(Words.quote(unit), symbol + "bit" + suffix, symbol + "B" + suffix));
  }

  private static BigDecimal seconds(String unit) {
    return switch (unit.replace('µ', 'u').replace('μ', 'u')) {
      case "ns", "nsec", "nanosecond", "nanoseconds" -> new BigDecimal("1e-9");
      case "us", "usec", "microsecond", "microseconds" -> new BigDecimal("1e-6");
      case "ms", "msec", "msecs", "millisecond", "milliseconds" -> new BigDecimal("1e-3");
      case "s", "sec", "secs", "second", "seconds" -> BigDecimal.ONE;
      case "min", "mins", "minute", "minutes" -> BigDecimal.valueOf(60);
      case "h", "hr", "hrs", "hour", "hours" -> BigDecimal.valueOf(3600);
      default -> null;
    };
  }
}
