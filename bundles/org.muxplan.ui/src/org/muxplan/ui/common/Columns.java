package org.muxplan.ui.common;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.muxplan.report.Cell;
import org.muxplan.report.Column;

/** Makes columns for the tables that only the workbench shows. */
public final class Columns {
  private Columns() {}

  /** Returns a column of words. */
  public static <T> Column<T> words(String heading, Function<T, String> text) {
    return new Column<>("", heading, false, row -> new Cell.Text(text.apply(row)));
  }

  /** Returns a column of figures, some of which may be missing. */
  public static <T> Column<T> figures(
      String heading, Function<T, OptionalDouble> value, DoubleFunction<String> format) {
    return new Column<>("", heading, true, row -> Cell.of(value.apply(row), format));
  }
}
