package org.muxplan.measurement.trace;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.model.text.Row;
import org.muxplan.model.text.Words;

/** Reads dates and times of day, in one cell or in two neighbouring ones. */
final class Timestamps {
  private static final String DATE = "(\\d{1,4})([-./])(\\d{1,2})[-./](\\d{1,4})";
  private static final String CLOCK =
      "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)([.,]\\d+)?)? ?([AaPp][Mm])? ?(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?";
  private static final Pattern DATE_ALONE = Pattern.compile(DATE);
  private static final Pattern CLOCK_ALONE = Pattern.compile(CLOCK);
  private static final Pattern STAMP = Pattern.compile("(?:" + DATE + ")?[T ]*(?:" + CLOCK + ")?");
  private static final int SECONDS_PER_DAY = 86_400;

  private double origin = Double.NaN;
  private double latest;
  private double daysPassed;

  /** Tells whether a cell holds a date, a time of day or both. */
  static boolean isStamp(String cell) {
    return cell.length() > 3 && Character.isDigit(cell.charAt(0)) && STAMP.matcher(cell).matches();
  }

  /** Returns a cell's text, joined with the other half if date and time stand side by side. */
  static String textAt(Row row, int column) {
    for (int date = column - 1; date <= column; date++) {
      if (DATE_ALONE.matcher(row.cell(date)).matches()
          && CLOCK_ALONE.matcher(row.cell(date + 1)).matches()) {
        return row.cell(date) + " " + row.cell(date + 1);
      }
    }
    return row.cell(column);
  }

  /** Returns the seconds since the first stamp. Times without a date may run past midnight. */
  double seconds(String text) {
    Matcher parts = STAMP.matcher(text);
    if (!isStamp(text) || !parts.matches()) {
      throw new IllegalArgumentException(Words.quote(text) + " is not a date or a time of day.");
    }
    try {
      double whole = parts.group(5) == null ? 0 : secondOfDay(parts);
      if (parts.group(1) != null) {
        whole += date(parts).toEpochDay() * SECONDS_PER_DAY;
      } else if (!Double.isNaN(origin)) {
        daysPassed += Math.rint((latest - whole) / SECONDS_PER_DAY);
      }
      latest = whole;
      origin = Double.isNaN(origin) ? whole : origin;
      String fraction = parts.group(8) == null ? "0" : "0." + parts.group(8).substring(1);
      return whole - origin + daysPassed * SECONDS_PER_DAY + Double.parseDouble(fraction);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("There is no such time as " + Words.quote(text) + ".", e);
    }
  }

  private static LocalDate date(Matcher parts) {
    int first = Integer.parseInt(parts.group(1));
    int month = Integer.parseInt(parts.group(3));
    int last = Integer.parseInt(parts.group(4));
    if (parts.group(1).length() == 4) {
      return LocalDate.of(first, month, last);
    }
    if (".".equals(parts.group(2)) && parts.group(4).length() == 4) {
      return LocalDate.of(last, month, first);
    }
    throw new IllegalArgumentException(
        "The date in "
            + Words.quote(parts.group())
            + " does not say which part is the day. Write dates as 2024-01-31.");
  }

  private static int secondOfDay(Matcher parts) {
    int hour = Integer.parseInt(parts.group(5));
    if (parts.group(9) != null) {
      hour = hour % 12 + ("pm".equalsIgnoreCase(parts.group(9)) ? 12 : 0);
    }
    int second = parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7));
    String zone = parts.group(10) == null ? "Z" : parts.group(10).replace("UTC", "Z");
    return LocalTime.of(hour, Integer.parseInt(parts.group(6)), second).toSecondOfDay()
        - ZoneOffset.of(zone).getTotalSeconds();
  }
}
