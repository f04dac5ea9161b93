package org.muxplan.ui.common;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.muxplan.presentation.Rgb;
import org.muxplan.presentation.State;
import org.muxplan.report.Cell;
import org.muxplan.report.Column;
import org.muxplan.report.Table;
import org.muxplan.report.TextReport;

/**
 * Shows a report's table. It sorts by a click on a heading, and fills only the rows in sight.
 *
 * @param <T> what a row stands for
 */
public final class SortedTable<T> {
  private static final int MEASURED_ROWS = 100;
  private static final int PADDING = 14;
  private static final int ICON_WIDTH = 22;
  private static final int WIDEST = 1600;

  /** One long name must not push every row's figures out of sight. */
  private static final int WIDEST_NAME = 220;

  private final org.eclipse.swt.widgets.Table widget;
  private List<Column<T>> columns = List.of();
  private List<T> rows = new ArrayList<>();
  private Function<T, Image> icon;
  private boolean pale;

  /** Creates an empty table that fills its cell of a grid. */
  public SortedTable(Composite parent) {
    widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION);
    widget.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 40).applyTo(widget);
    widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
  }

  /** Returns the widget. */
  public Control control() {
    return widget;
  }

  /** Gives each row an icon. */
  public void setIcons(Function<T, Image> rowIcon) {
    icon = rowIcon;
    // On GTK a table's first image rebuilds its cell renderers, which is unsafe while it paints.
    new TableItem(widget, SWT.NONE).setImage(Icons.of(State.UNKNOWN));
    widget.removeAll();
  }

  /** Sets whether the content that is shown next is pale, as figures that are out of date are. */
  public void setPale(boolean outOfDate) {
    pale = outOfDate;
  }

  /** Replaces the content, and keeps the sorting if the headings stay the same. */
  public void show(Table<T> table) {
    widget.deselectAll();
    boolean sameHeadings = headings(columns).equals(headings(table.shownColumns()));
    if (!sameHeadings) {
      widget.setItemCount(0);
    }
    columns = table.shownColumns();
    rows = new ArrayList<>(table.rows());
    if (!sameHeadings) {
      createHeadings();
    }
    refill();
    fitColumns();
  }

  /** Returns the selected row. */
  public Optional<T> selection() {
    int index = widget.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
  }

  /** Selects the first row that matches, or none, without telling the listeners. */
  public Optional<T> select(Predicate<T> wanted) {
    IntStream.range(0, rows.size())
        .filter(index -> wanted.test(rows.get(index)))
        .findFirst()
        .ifPresentOrElse(widget::setSelection, widget::deselectAll);
    return selection();
  }

  /** Calls back when the planner selects a row. */
  public void onSelection(Consumer<T> listener) {
    widget.addListener(SWT.Selection, event -> selection().ifPresent(listener));
  }

  private List<String> headings(List<Column<T>> some) {
    return some.stream().map(Column::heading).toList();
  }

  private void createHeadings() {
    widget.setSortColumn(null);
    List.of(widget.getColumns()).forEach(TableColumn::dispose);
    for (Column<T> column : columns) {
      TableColumn heading = new TableColumn(widget, column.numeric() ? SWT.RIGHT : SWT.LEFT);
      heading.setText(gapBefore(widget.indexOf(heading)) + column.heading());
      heading.addListener(SWT.Selection, event -> sortBy(heading));
    }
  }

  private void sortBy(TableColumn heading) {
    boolean down = widget.getSortColumn() == heading && widget.getSortDirection() == SWT.UP;
    widget.setSortColumn(heading);
    widget.setSortDirection(down ? SWT.DOWN : SWT.UP);
    Optional<T> selected = selection();
    refill();
    selected.ifPresent(row -> select(other -> other == row));
  }

  private void refill() {
    if (widget.getSortColumn() != null) {
      Comparator<T> order =
          Comparator.comparing(
              columns.get(widget.indexOf(widget.getSortColumn())).cell(), SortedTable::compare);
      rows.sort(widget.getSortDirection() == SWT.DOWN ? order.reversed() : order);
    }
    widget.setItemCount(rows.size());
    widget.clearAll();
  }

  /** Orders figures by value, after all cells that hold no figure. */
  private static int compare(Cell one, Cell other) {
    if (one instanceof Cell.Figure first && other instanceof Cell.Figure second) {
      return Double.compare(first.value(), second.value());
    }
    int kinds = Boolean.compare(one instanceof Cell.Figure, other instanceof Cell.Figure);
    return kinds != 0 ? kinds : one.text().compareToIgnoreCase(other.text());
  }

  private void fill(TableItem item, int index) {
    // GTK also asks for rows while they are being removed.
    if (index >= 0 && index < rows.size()) {
      T row = rows.get(index);
      item.setText(
          IntStream.range(0, columns.size()).mapToObj(at -> text(at, row)).toArray(String[]::new));
      item.setForeground(pale ? paleColour() : null);
      if (icon != null) {
        item.setImage(icon.apply(row));
      }
    }
  }

  private Color paleColour() {
    Rgb colour = Themes.of(widget).line();
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  private String text(int column, T row) {
    return gapBefore(column) + TextReport.printable(columns.get(column).cell().apply(row).text());
  }

  /** Keeps words apart from the figures that are set flush right just before them. */
  private String gapBefore(int column) {
    return column > 0 && columns.get(column - 1).numeric() && !columns.get(column).numeric()
        ? "  "
        : "";
  }

  private void fitColumns() {
    GC gc = new GC(widget);
    try {
      for (int index = 0; index < columns.size(); index++) {
        int column = index;
        String cells =
            rows.stream()
                .limit(MEASURED_ROWS)
                .map(row -> text(column, row))
                .collect(Collectors.joining("\n"));
        int width = gc.textExtent(cells).x;
        if (index == 0 && icon != null) {
          width = Math.min(WIDEST_NAME, width + ICON_WIDTH);
        }
        width = Math.max(width, gc.textExtent(widget.getColumn(index).getText()).x + PADDING);
        widget.getColumn(index).setWidth(Math.min(WIDEST, width + PADDING));
      }
    } finally {
      gc.dispose();
    }
  }
}
