package org.muxplan.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * One column of a {@link Table}.
 *
 * @param <T> what a row stands for
 * @param key its name in JSON and CSV; empty if it is for people only
 * @param heading its name for people; empty if it is for programs only
 * @param numeric whether it holds figures, which are set flush right
 * @param cell gives a row's value
 */
public record Column<T>(String key, String heading, boolean numeric, Function<T, Cell> cell) {

  static <T> Column<T> text(String key, String heading, Function<T, String> text) {
    return new Column<>(key, heading, false, row -> new Cell.Text(text.apply(row)));
  }

  static <T> Column<T> words(String key, String heading, Function<T, Cell> cell) {
    return new Column<>(key, heading, false, cell);
  }

  static <T> Column<T> number(String key, String heading, Function<T, Cell> cell) {
    return new Column<>(key, heading, true, cell);
  }

  static <T> Column<T> figure(
      String key,
      String heading,
      Function<T, OptionalDouble> value,
      DoubleFunction<String> format) {
    return number(key, heading, row -> Cell.of(value.apply(row), format));
  }

  /** Returns the same column for rows that may hold a {@code T}. */
  <R> Column<R> of(Function<R, Optional<T>> part) {
    return new Column<>(
        key,
        heading,
        numeric,
        row -> part.apply(row).map(cell).orElseGet(() -> new Cell.Absent(Cell.ABSENT)));
  }
}
