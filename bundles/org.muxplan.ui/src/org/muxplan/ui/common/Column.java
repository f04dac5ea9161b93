package org.muxplan.ui.common;

import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.eclipse.swt.SWT;

/**
 * One column of a {@link SortedTable}.
 *
 * @param <T> what a row shows
 * @param title the heading
 * @param alignment {@code SWT.LEFT} or {@code SWT.RIGHT}
 * @param text a row's cell
 * @param order how the column sorts
 */
public record Column<T>(
    String title, int alignment, Function<T, String> text, Comparator<T> order) {
  /** What stands for a figure that cannot be had. */
  public static final String NONE = "–";

  /** Returns a column of words. */
  public static <T> Column<T> words(String title, Function<T, String> text) {
    return new Column<>(
        title, SWT.LEFT, text, Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
  }

  /** Returns a column of figures, which sorts by value and not by text. */
  public static <T> Column<T> figures(
      String title, Function<T, OptionalDouble> value, DoubleFunction<String> format) {
    return new Column<>(
        title,
        SWT.RIGHT,
        row -> text(value.apply(row), format),
        Comparator.comparingDouble(row -> value.apply(row).orElse(Double.NEGATIVE_INFINITY)));
  }

  /** Formats a figure that may be missing. */
  public static String text(OptionalDouble value, DoubleFunction<String> format) {
    return value.isPresent() ? format.apply(value.getAsDouble()) : NONE;
  }

  /** Returns the same column with other text in its cells. */
  public Column<T> showing(Function<T, String> newText) {
    return new Column<>(title, alignment, newText, order);
  }
}
