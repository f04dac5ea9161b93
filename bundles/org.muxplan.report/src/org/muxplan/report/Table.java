package org.muxplan.report;

import java.util.List;

/**
 * Rows of results. Every format, and the workbench, shows the same tables.
 *
 * @param <T> what a row stands for
 * @param key its name in JSON and CSV
 * @param title its name for people
 * @param columns all columns
 * @param rows the results; cells are made when they are asked for
 */
public record Table<T>(String key, String title, List<Column<T>> columns, List<T> rows) {

  /** Returns the columns that people are shown. */
  public List<Column<T>> shownColumns() {
    return columns.stream().filter(column -> !column.heading().isEmpty()).toList();
  }

  /** Returns the columns that programs are given. */
  public List<Column<T>> dataColumns() {
    return columns.stream().filter(column -> !column.key().isEmpty()).toList();
  }
}
