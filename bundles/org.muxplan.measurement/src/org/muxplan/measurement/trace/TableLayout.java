package org.muxplan.measurement.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.muxplan.model.text.Numbers;

/**
 * Where a table keeps its times and sizes, and in which units.
 *
 * @param time the column of times; none if the rows follow each other at a given interval
 * @param stamps whether the times are dates or times of day
 * @param assumptions all this in sentences
 * @param doubtfulSeconds whether times were taken as seconds although they are small whole numbers
 */
record TableLayout(
    Optional<ColumnSample> time,
    boolean stamps,
    Unit timeUnit,
    ColumnSample size,
    Unit sizeUnit,
    List<String> assumptions,
    boolean doubtfulSeconds) {

  private static final Set<String> COUNT_WORDS =
      Set.of("packets", "pkts", "cells", "frames", "count", "pps");
  private static final Set<String> RATE_WORDS =
      Set.of("rate", "bitrate", "throughput", "bandwidth");
  private static final Set<String> DATE_WORDS = Set.of("date", "datetime", "day");

  /** A spreadsheet's number for the first day of the year 2000. */
  private static final double SPREADSHEET_2000 = 36_526;

  private static final String ASSUMED = ", which is assumed: the table gives no unit.";

  /** Works the layout out; throws {@link IllegalArgumentException} if it is not clear. */
  static TableLayout of(List<ColumnSample> columns, TableHints hints) {
    ColumnRoles roles = new ColumnRoles(columns, hints);
    Optional<ColumnSample> time = roles.time();
    ColumnSample size = roles.size(time);
    List<String> notes = new ArrayList<>();
    boolean stamps = time.filter(ColumnSample::isStamps).isPresent();
    Unit timeUnit = Unit.ofTime("s");
    boolean doubtful = false;
    if (stamps) {
      notes.add("Times are in " + time.get().label() + ".");
    } else if (time.isPresent()) {
      Optional<Unit> stated = stated(time.get(), hints.timeUnit(), Unit::ofTime, "time");
      timeUnit = stated.orElseGet(() -> Unit.ofTime(likelyTimeUnit(time.get(), roles.isVideo())));
      doubtful = stated.isEmpty() && timeUnit.factor() == 1 && isPlainCount(time.get());
      String what = ColumnRoles.holdsGaps(time.get()) ? "Times between rows" : "Times";
      notes.add(sentence(what, time.get(), timeUnit, stated.isPresent()));
    }
    Optional<Unit> stated = stated(size, hints.sizeUnit(), Unit::ofSize, "size");
    if (stated.isEmpty() && (size.hasWord(COUNT_WORDS) || size.hasWord(RATE_WORDS))) {
      throw new IllegalArgumentException(
          "The unit of "
              + size.label()
              + " is not known. Give a size unit such as Mbit/s, or"
              + " \"1500 B\" for a count of packets.");
    }
    Unit sizeUnit = stated.orElseGet(() -> Unit.ofSize("bytes"));
    notes.add(
        sentence(sizeUnit.perSecond() ? "Rates" : "Sizes", size, sizeUnit, stated.isPresent()));
    return new TableLayout(time, stamps, timeUnit, size, sizeUnit, notes, doubtful);
  }

  private static boolean isPlainCount(ColumnSample column) {
    return column.isWhole() && Arrays.stream(column.values()).anyMatch(value -> value < 1e9);
  }

  private static String sentence(String what, ColumnSample column, Unit unit, boolean stated) {
    return what + " are in " + column.label() + ", in " + unit.name() + (stated ? "." : ASSUMED);
  }

  /** Returns the unit that the user, the first cell or the title gives. */
  private static Optional<Unit> stated(
      ColumnSample column, String hint, Function<String, Unit> reader, String kind) {
    String cell = column.cells().get(0);
    int digits = Numbers.leadingLength(cell);
    String typed = hint.isEmpty() && digits > 0 ? cell.substring(digits).strip() : hint;
    try {
      return typed.isEmpty()
          ? Unit.inTitle(column.title(), reader)
          : Optional.of(reader.apply(typed));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "The unit of %s is not clear, so give the %s unit. %s"
              .formatted(column.label(), kind, e.getMessage()),
          e);
    }
  }

  /** Seconds, unless the frame rate of a video or the size of a time since 1970 rules them out. */
  private static String likelyTimeUnit(ColumnSample column, boolean video) {
    double step = Step.usual(column.values());
    if (video && step >= 4 && step <= 200) {
      return "ms";
    }
    double least = Arrays.stream(column.values()).min().orElse(0);
    if (column.hasWord(DATE_WORDS) && least > SPREADSHEET_2000 && least < 2 * SPREADSHEET_2000) {
      throw new IllegalArgumentException(
          "The numbers in "
              + column.label()
              + " could be a spreadsheet's days. Give the time unit:"
              + " \"24 h\" for days, or s.");
    }
    double scale = 1e12;
    for (String unit : List.of("ms", "µs", "ns")) {
      if (least >= scale && least < 4 * scale) {
        return unit;
      }
      scale *= 1000;
    }
    return "s";
  }
}
