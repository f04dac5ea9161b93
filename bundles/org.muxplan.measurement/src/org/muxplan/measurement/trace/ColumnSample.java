package org.muxplan.measurement.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Row;
import org.muxplan.model.text.Table;
import org.muxplan.model.text.Words;

/**
 * The first rows of one column, from which its role is guessed.
 *
 * @param index the column's place, from 0
 * @param values the numbers that its cells start with; other cells are left out
 */
record ColumnSample(int index, String title, List<String> cells, double[] values) {
  private static final double MOST = 0.9;
  private static final Set<String> FRAME_TYPES = Set.of("I", "P", "B", "PB", "IDR");
  private static final double HALF_OF_32_BITS = 0x1p31;
  private static final Pattern SNMP_COUNTER = Pattern.compile("(?i)if(in|out)octets");

  static ColumnSample of(Table table, List<Row> head, int index) {
    List<String> cells = head.stream().map(row -> row.cell(index)).toList();
    double[] values =
        cells.stream().mapToDouble(ColumnSample::roughly).filter(Double::isFinite).toArray();
    return new ColumnSample(index, table.header().cell(index), cells, values);
  }

  /** Reads a number well enough to judge its column; {@link TableTrace} reads it strictly. */
  private static double roughly(String cell) {
    int length = Numbers.leadingLength(cell);
    if (length == 0 || !cell.substring(length).matches("[\\p{L}/ ]*")) {
      return Double.NaN;
    }
    String number = cell.substring(0, length);
    try {
      return Numbers.parse(number);
    } catch (IllegalArgumentException ambiguous) {
      return number.matches("\\d+[.,]\\d+")
          ? Double.parseDouble(number.replace(',', '.'))
          : Double.NaN;
    }
  }

  /** Returns the column's name for a message. */
  String label() {
    return "column " + (title.isEmpty() ? index + 1 : Words.quote(title));
  }

  boolean hasWord(Set<String> words) {
    return Unit.words(title).stream().anyMatch(w -> words.contains(w.toLowerCase(Locale.ROOT)));
  }

  boolean isNumeric() {
    return values.length * 2 > cells.size();
  }

  boolean isStamps() {
    return cells.stream().filter(Timestamps::isStamp).count() * 2 > cells.size();
  }

  boolean isFrameTypes() {
    return cells.stream().filter(FRAME_TYPES::contains).count() >= MOST * cells.size();
  }

  boolean isWhole() {
    return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
  }

  /** Tells whether the column numbers the rows, in about their order. */
  boolean isCounter() {
    return isWhole() && hasTrend() && Step.usual(values) == 1;
  }

  /** Tells whether the values climb or fall through the table, if not from each row to the next. */
  boolean hasTrend() {
    int lag = Math.max(1, values.length / 4);
    return share(lag, 1) >= MOST || share(lag, -1) >= MOST;
  }

  /**
   * Tells whether the column is an interface's byte counter. One that wraps or is reset now and
   * then shows in its values; one that wraps between most rows only in its title and range.
   */
  boolean isRunningTotal() {
    boolean climbs = share(1, 1) >= 0.5 && share(1, -1) < 0.01;
    boolean wraps = values.length >= 50 && share(1, 1) >= MOST;
    boolean spins =
        SNMP_COUNTER.matcher(title).find()
            && Arrays.stream(values).anyMatch(value -> value > HALF_OF_32_BITS);
    return (values.length >= 10 && climbs) || wraps || spins;
  }

  private double share(int lag, int sign) {
    int pairs = values.length - lag;
    long count =
        IntStream.range(0, pairs)
            .filter(i -> Math.signum(values[i + lag] - values[i]) == sign)
            .count();
    return pairs <= 0 ? 0 : (double) count / pairs;
  }
}
