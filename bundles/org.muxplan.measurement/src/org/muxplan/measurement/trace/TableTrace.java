package org.muxplan.measurement.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.muxplan.model.quantity.Figures;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Row;
import org.muxplan.model.text.Table;
import org.muxplan.model.text.Words;
import org.muxplan.queueing.Progress;

/** A text or CSV table of times and sizes, or of volumes or rates per interval. */
public final class TableTrace implements Trace {
  private static final int HEAD_ROWS = 2000;
  private static final int MOST_COLUMNS = 200;

  /** Seconds or bytes; more would overflow the third moments, and no trace has them. */
  private static final double LARGEST = 1e20;

  private final Path path;

  /** Recognises the header; null to leave that to {@link Table}. */
  private final Predicate<List<String>> isHeader;

  private final TableLayout layout;
  private final double interval;
  private final List<String> assumptions = new ArrayList<>();

  private TableTrace(Path path, TableHints hints, Table table, Predicate<List<String>> isHeader)
      throws InputException {
    this.path = path;
    this.isHeader = isHeader;
    List<Row> head = head(table);
    int width = head.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
    List<ColumnSample> columns =
        IntStream.range(0, Math.min(width, MOST_COLUMNS))
            .mapToObj(i -> ColumnSample.of(table, head, i))
            .toList();
    try {
      layout = TableLayout.of(columns, hints);
    } catch (IllegalArgumentException e) {
      throw new InputException(file(), table.header().line(), e.getMessage());
    }
    interval = hints.interval() > 0 ? hints.interval() : usualStep(table, head);
    if (interval == 0 && layout.sizeUnit().perSecond()) {
      throw table.fault(table.header(), "Rates need evenly spaced rows. Give the interval.");
    }
    refuseDamagedFirstRows(table, width);
    assumptions.addAll(layout.assumptions());
    if (interval > 0) {
      assumptions.add("Each row is spread over " + Figures.time(interval) + ".");
    }
    for (Row title : table.titles().subList(0, Math.min(3, table.titles().size()))) {
      assumptions.add(
          "Line %s is passed over as a title: %s."
              .formatted(title.line(), Words.quote(String.join(" ", title.cells()))));
    }
  }

  /** Works out a table's layout from its first rows. */
  public static TableTrace of(Path file, TableHints hints) throws InputException {
    try {
      Predicate<List<String>> isHeader = headerAmongTitles(file);
      try (Table table = open(file, isHeader, Progress.NONE)) {
        return new TableTrace(file, hints, table, isHeader);
      }
    } catch (IOException e) {
      throw InputException.of(file.toString(), e);
    }
  }

  private static Table open(Path file, Predicate<List<String>> isHeader, Progress progress)
      throws IOException {
    return Table.open(TraceFiles.open(file, progress), file.toString(), isHeader);
  }

  /**
   * First rows that have their numbers in other cells than most rows pass for titles, and the
   * header with them. Returns a test for such a header, or null if there is none.
   */
  private static Predicate<List<String>> headerAmongTitles(Path file) throws IOException {
    try (Table table = open(file, null, Progress.NONE)) {
      Row data = table.next();
      List<Row> titles = table.titles();
      for (int i = titles.size() - 2; i >= 0 && data != null; i--) {
        List<String> cells = titles.get(i).cells();
        boolean fits = cells.size() >= Math.max(2, data.cells().size());
        if (fits && !hasNumber(titles.get(i)) && hasNumber(titles.get(i + 1))) {
          return table.header().cells().isEmpty() ? cells::equals : null;
        }
      }
      return null;
    }
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(cell -> Numbers.leadingLength(cell) > 0);
  }

  /** A title that has a time where the rows have theirs is a row that has lost its size. */
  private void refuseDamagedFirstRows(Table table, int width) throws InputException {
    int column = layout.time().map(ColumnSample::index).orElse(-1);
    for (Row title : table.titles()) {
      boolean timed = Numbers.leadingLength(title.cell(column)) > 0;
      if (timed && title.cells().size() <= width && table.header().cells().isEmpty()) {
        new Cursor(table).bytes(title);
      }
    }
  }

  private List<Row> head(Table table) throws InputException {
    List<Row> head = new ArrayList<>();
    for (Row row = table.next(); row != null && head.size() < HEAD_ROWS; row = table.next()) {
      head.add(row);
    }
    if (head.isEmpty()) {
      throw new InputException(file(), 0, "This is not a capture, and it has no rows of numbers.");
    }
    return head;
  }

  private double usualStep(Table table, List<Row> head) throws InputException {
    Cursor cursor = new Cursor(table);
    double[] times = new double[head.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = cursor.time(head.get(i));
    }
    return Step.usual(times);
  }

  @Override
  public String file() {
    return path.toString();
  }

  @Override
  public double interval() {
    return interval;
  }

  @Override
  public List<String> assumptions() {
    return assumptions;
  }

  @Override
  public List<String> doubts() {
    return layout.doubtfulSeconds()
        ? List.of(
            "The times are whole numbers without a unit, and were taken as seconds. If they are"
                + " ms or µs, every rate is far too low: give the time unit.")
        : List.of();
  }

  @Override
  public void read(ArrivalSink sink, Progress progress) throws InputException {
    try (Table table = open(path, isHeader, progress)) {
      Cursor cursor = new Cursor(table);
      for (Row row = table.next(); row != null; row = table.next()) {
        sink.arrive(cursor.time(row), cursor.bytes(row));
      }
    } catch (IOException e) {
      throw InputException.of(file(), e);
    }
  }

  /** Reads the rows of one pass through the table. */
  private final class Cursor {
    private final Table table;
    private final Timestamps stamps = new Timestamps();
    private final boolean gaps = layout.time().filter(ColumnRoles::holdsGaps).isPresent();
    private long rows;
    private double elapsed;

    Cursor(Table table) {
      this.table = table;
    }

    double time(Row row) throws InputException {
      if (layout.time().isEmpty()) {
        return interval * rows++;
      }
      int column = layout.time().get().index();
      try {
        if (layout.stamps()) {
          return stamps.seconds(Timestamps.textAt(row, column));
        }
        double seconds = amount(row.cell(column), layout.timeUnit(), Unit::ofTime);
        elapsed = gaps ? elapsed + seconds : seconds;
        return elapsed;
      } catch (IllegalArgumentException e) {
        throw table.fault(row, column, e.getMessage());
      }
    }

    double bytes(Row row) throws InputException {
      int column = layout.size().index();
      try {
        double bytes = amount(row.cell(column), layout.sizeUnit(), Unit::ofSize);
        if (bytes < 0) {
          throw table.fault(row, column, "A size cannot be negative.");
        }
        return bytes;
      } catch (IllegalArgumentException e) {
        throw table.fault(row, column, e.getMessage());
      }
    }

    /** Returns a cell in seconds or bytes. A unit in the cell overrides the column's. */
    private double amount(String cell, Unit ofColumn, Function<String, Unit> reader) {
      int digits = Numbers.leadingLength(cell);
      String suffix = digits == 0 ? "" : cell.substring(digits).strip();
      boolean plain = suffix.isEmpty() || !Character.isLetter(suffix.charAt(0));
      Unit unit = plain || suffix.equals(ofColumn.name()) ? ofColumn : reader.apply(suffix);
      double number = Numbers.parse(plain ? cell : cell.substring(0, digits), table.decimalMark());
      double amount = number * unit.factor() * (unit.perSecond() ? interval : 1);
      if (Math.abs(amount) > LARGEST || unit.perSecond() && interval == 0) {
        throw new IllegalArgumentException(Words.quote(cell) + " does not fit this column.");
      }
      return amount;
    }
  }
}
