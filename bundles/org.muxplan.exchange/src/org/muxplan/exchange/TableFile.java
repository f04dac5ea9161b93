package org.muxplan.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.quantity.Time;
import org.muxplan.model.text.DecimalMark;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Row;
import org.muxplan.model.text.Table;
import org.muxplan.model.text.Words;

/** Reads a CSV table of links, demands or nodes. */
final class TableFile {
  private static final Pattern ONE_CASE_BPS = Pattern.compile("[mgt]bps|[KMGT]?BPS");

  private final Table table;
  private final Header header;
  private final Draft draft;
  private final DecimalMark mark;
  private final Units.Scale scale;
  private final Column rateColumn;

  private TableFile(Table table, String file, ImportOptions options, Units units)
      throws InputException {
    this.table = table;
    this.header = new Header(table);
    ImportFormat kind =
        options.format == null
            ? header.kind(Path.of(file).getFileName().toString())
            : options.format;
    this.draft = new Draft(file, kind);
    this.mark = options.decimalMark == null ? table.decimalMark() : options.decimalMark;
    this.scale = kind == ImportFormat.LINKS ? units.capacities : units.demands;
    this.rateColumn = header.rateColumn(kind);
  }

  static Draft read(String text, String file, ImportOptions options, Units units, Remarks remarks)
      throws InputException {
    InputStream in = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    try (Table table = Table.open(in, file, Header::isHeader)) {
      if (table.header().cells().isEmpty()) {
        throw new InputException(
            file,
            0,
            "This is not SNDlib, GraphML or GML, and as a table it lacks a header row with the"
                + " columns \"from\" and \"to\" (or, for nodes, \"longitude\" and \"latitude\").");
      }
      return new TableFile(table, file, options, units).rows(remarks);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private Draft rows(Remarks remarks) throws InputException {
    header.checkUnused(draft.format, remarks);
    table
        .titles()
        .forEach(row -> remarks.note("Rows above the header, left out", "line " + row.line()));
    if (header.unit(rateColumn) != null) {
      stateUnit(header.unit(rateColumn), remarks);
    }
    if (draft.format == ImportFormat.DEMANDS
        && !header.has(rateColumn)
        && !header.has(Column.SOURCES)) {
      throw table.fault(
          table.header(), "A table of demands needs a column \"demand\" or \"sources\".");
    }
    for (Row row = table.next(); row != null; row = table.next()) {
      switch (draft.format) {
        case LINKS -> draft.add(edge(row));
        case DEMANDS -> draft.add(demand(row));
        default -> draft.add(site(row));
      }
    }
    return draft;
  }

  private void stateUnit(String unit, Remarks remarks) throws InputException {
    String meant = unit;
    if (ONE_CASE_BPS.matcher(unit).matches()) {
      meant = unit.substring(0, unit.length() - 3).toUpperCase(Locale.ROOT) + "bit/s";
      remarks.assume(
          "The column title's "
              + Words.quote(unit)
              + ", typed in one case, means "
              + meant
              + " and not bytes.");
    }
    try {
      scale.state(meant);
    } catch (IllegalArgumentException e) {
      throw table.fault(table.header(), header.position(rateColumn), e.getMessage());
    }
  }

  private Draft.Edge edge(Row row) throws InputException {
    Boolean duplex = optional(row, Column.DUPLEX, Words::parseFlag);
    return new Draft.Edge(
        ends(row),
        rate(row),
        duplex == null || duplex,
        optional(row, Column.DELAY, this::delay),
        optional(row, Column.CHANNELS, text -> count(text, 1)));
  }

  private Draft.Demand demand(Row row) throws InputException {
    Rate mean = rate(row);
    Integer sources = optional(row, Column.SOURCES, text -> count(text, 0));
    if ((mean == null) == (sources == null)) {
      throw table.fault(row, "Give either a demand or a number of sources.");
    }
    return new Draft.Demand(ends(row), mean, sources, text(row, Column.CLASS));
  }

  private Draft.Site site(Row row) throws InputException {
    String name = text(row, Column.NAME);
    String key = name != null && !header.has(Column.ID) ? name : required(row, Column.ID);
    boolean geographic = header.has(Column.LONGITUDE);
    // No coordinate in degrees reaches a thousand, so 8,682 has a decimal comma.
    Function<String, Double> number =
        text -> geographic ? Numbers.parse(text.replace(',', '.')) : Numbers.parse(text, mark);
    Double x = optional(row, geographic ? Column.LONGITUDE : Column.X, number);
    Double y = optional(row, geographic ? Column.LATITUDE : Column.Y, number);
    Draft.Position position = x == null || y == null ? null : new Draft.Position(x, y, geographic);
    return new Draft.Site(row.line(), key, name == null ? key : name, position);
  }

  private Draft.Ends ends(Row row) throws InputException {
    return new Draft.Ends(
        row.line(),
        text(row, Column.ID),
        text(row, Column.NAME),
        required(row, Column.FROM),
        required(row, Column.TO));
  }

  private Rate rate(Row row) throws InputException {
    String unit = text(row, Column.UNIT);
    return optional(row, rateColumn, text -> scale.read(withUnit(text, unit), mark));
  }

  private Time delay(String cell) {
    String text = withUnit(cell, header.unit(Column.DELAY));
    int end = Numbers.leadingLength(text);
    Time delay =
        Time.parse(
            end == 0
                ? text
                : Numbers.normalize(text.substring(0, end), mark) + text.substring(end));
    if (delay.signum() < 0) {
      throw new IllegalArgumentException(Words.quote(cell) + " is negative.");
    }
    return delay;
  }

  private static String withUnit(String text, String unit) {
    return unit != null && Numbers.leadingLength(text) == text.length() ? text + " " + unit : text;
  }

  private int count(String text, int least) {
    boolean known = mark == DecimalMark.POINT || mark == DecimalMark.COMMA;
    int count = Numbers.parseCount(known ? Numbers.toText(Numbers.parse(text, mark)) : text);
    if (count < least) {
      throw new IllegalArgumentException(Words.quote(text) + " is less than " + least + ".");
    }
    return count;
  }

  private String text(Row row, Column column) {
    String cell = row.cell(header.position(column));
    return cell.isEmpty() ? null : cell;
  }

  private String required(Row row, Column column) throws InputException {
    String text = text(row, column);
    if (text == null) {
      throw table.fault(row, "The row has no " + Words.quote(column.title()) + ".");
    }
    return text;
  }

  private <T> T optional(Row row, Column column, Function<String, T> reading)
      throws InputException {
    String text = text(row, column);
    try {
      return text == null ? null : reading.apply(text);
    } catch (IllegalArgumentException e) {
      throw table.fault(row, header.position(column), e.getMessage());
    }
  }
}
