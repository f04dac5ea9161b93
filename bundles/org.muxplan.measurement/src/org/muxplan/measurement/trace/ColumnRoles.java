package org.muxplan.measurement.trace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.muxplan.model.text.Words;

/**
 * Finds a table's column of times and its column of sizes: as the user says, else by their titles,
 * else by their values. Where that leaves a choice, it throws {@link IllegalArgumentException}.
 */
final class ColumnRoles {
  private static final Set<String> GAP_WORDS =
      Set.of("gap", "delta", "interarrival", "inter", "iat");
  private static final Set<String> TIME_WORDS =
      Set.of(
          "time",
          "timestamp",
          "date",
          "datetime",
          "ts",
          "t",
          "arrival",
          "start",
          "epoch",
          "second",
          "seconds",
          "sec",
          "s",
          "ms",
          "us",
          "µs",
          "ns",
          "minute",
          "minutes",
          "hour",
          "hours");
  private static final Set<String> SIZE_WORDS =
      Set.of(
          "size",
          "length",
          "len",
          "byte",
          "bytes",
          "octets",
          "bits",
          "volume",
          "rate",
          "bitrate",
          "throughput");

  private final List<ColumnSample> columns;
  private final TableHints hints;

  ColumnRoles(List<ColumnSample> columns, TableHints hints) {
    this.columns = columns;
    this.hints = hints;
  }

  /** Tells whether a column of times holds the time since the row before. */
  static boolean holdsGaps(ColumnSample column) {
    return column.hasWord(GAP_WORDS);
  }

  boolean isVideo() {
    return columns.stream().anyMatch(ColumnSample::isFrameTypes);
  }

  /** Returns the column of times, or none if the rows follow each other at the given interval. */
  Optional<ColumnSample> time() {
    if (!hints.timeColumn().isEmpty()) {
      return Optional.of(named(hints.timeColumn()));
    }
    List<ColumnSample> free =
        hints.sizeColumn().isEmpty() ? columns : without(columns, named(hints.sizeColumn()));
    List<ColumnSample> numeric = keep(free, c -> c.isNumeric() && !c.hasWord(SIZE_WORDS));
    Optional<ColumnSample> found =
        first(keep(free, ColumnSample::isStamps))
            .or(() -> first(keep(numeric, c -> c.hasWord(TIME_WORDS) && !holdsGaps(c))))
            .or(() -> first(keep(numeric, ColumnRoles::holdsGaps)));
    boolean alone = keep(columns, ColumnSample::isNumeric).size() == 1;
    if (found.isEmpty() && hints.interval() == 0 && !alone) {
      found = first(prefer(keep(numeric, ColumnSample::hasTrend), c -> !c.isCounter()));
    }
    if (found.isEmpty() && hints.interval() == 0) {
      throw new IllegalArgumentException(
          "No column holds times. Name the time column, or give the interval that each row stands"
              + " for. A column of the times between rows needs the title \"gap\".");
    }
    return found;
  }

  /** Returns the column of sizes, volumes or rates. */
  ColumnSample size(Optional<ColumnSample> time) {
    if (!hints.sizeColumn().isEmpty()) {
      ColumnSample named = named(hints.sizeColumn());
      if (time.filter(column -> column == named).isPresent()) {
        throw new IllegalArgumentException("Times and sizes cannot be in the same column.");
      }
      return named;
    }
    List<ColumnSample> left = keep(columns, c -> c.isNumeric() && c != time.orElse(null));
    left = prefer(left, c -> c.hasWord(SIZE_WORDS) || hasSizeUnit(c));
    left = prefer(left, c -> !c.isCounter());
    if (left.stream().allMatch(column -> column.title().isEmpty())) {
      left = prefer(left, ColumnSample::isWhole);
      left = isVideo() && left.size() > 1 ? left.subList(0, 1) : left;
    }
    if (left.isEmpty()) {
      throw new IllegalArgumentException("No column holds sizes.");
    }
    if (left.size() > 1) {
      throw new IllegalArgumentException(
          "The sizes could be in "
              + left.stream().limit(8).map(ColumnSample::label).collect(Collectors.joining(" or "))
              + ". Name the size column.");
    }
    if (left.get(0).isRunningTotal()) {
      throw new IllegalArgumentException(
          "The values in "
              + left.get(0).label()
              + " look like a running total. Give the volume of each row, or name the size column if these are the sizes.");
    }
    return left.get(0);
  }

  private static boolean hasSizeUnit(ColumnSample column) {
    try {
      return Unit.inTitle(column.title(), Unit::ofSize).isPresent();
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private ColumnSample named(String name) {
    for (ColumnSample column : columns) {
      if (name.equalsIgnoreCase(column.title())
          || name.equals(String.valueOf(column.index() + 1))) {
        return column;
      }
    }
    List<String> titles =
        columns.stream().map(ColumnSample::title).filter(t -> !t.isEmpty()).toList();
    throw new IllegalArgumentException(
        "There is no column "
            + Words.quote(name)
            + ". "
            + (titles.isEmpty()
                ? "Give a number from 1 to " + columns.size() + "."
                : Words.suggest(name, titles)));
  }

  private static List<ColumnSample> keep(List<ColumnSample> some, Predicate<ColumnSample> test) {
    return some.stream().filter(test).toList();
  }

  private static List<ColumnSample> without(List<ColumnSample> some, ColumnSample taken) {
    return keep(some, column -> column != taken);
  }

  private static List<ColumnSample> prefer(List<ColumnSample> some, Predicate<ColumnSample> test) {
    List<ColumnSample> passing = keep(some, test);
    return passing.isEmpty() ? some : passing;
  }

  private static Optional<ColumnSample> first(List<ColumnSample> some) {
    return some.stream().findFirst();
  }
}
