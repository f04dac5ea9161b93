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
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A read-only table that sorts by a click on a heading, and fills only the rows in sight.
 *
 * @param <T> what a row shows
 */
public final class SortedTable<T> {
  private static final int MEASURED_ROWS = 100;
  private static final int PADDING = 18;
  private static final int ICON_WIDTH = 22;
  private static final int WIDEST = 900;

  private final Table table;
  private final List<Column<T>> columns;
  private Function<T, Image> icon;
  private Comparator<T> order;
  private List<T> rows = new ArrayList<>();

  /** Creates an empty table that fills its cell of a grid. */
  public SortedTable(Composite parent, int style, List<Column<T>> columns) {
    this.columns = List.copyOf(columns);
    table = new Table(parent, style | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 80).applyTo(table);
    for (Column<T> column : columns) {
      TableColumn heading = new TableColumn(table, column.alignment());
      heading.setText(column.title());
      heading.addListener(SWT.Selection, event -> sortBy(heading, column));
    }
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    fitColumns();
  }

  /** Returns the widget. */
  public Table control() {
    return table;
  }

  /** Gives each row an icon. */
  public void setIcons(Function<T, Image> rowIcon) {
    icon = rowIcon;
  }

  /** Replaces the rows. They keep their order until a heading is clicked. */
  public void setRows(List<T> newRows) {
    table.deselectAll();
    rows = new ArrayList<>(newRows);
    refill();
    fitColumns();
  }

  /** Returns the selected row. */
  public Optional<T> selection() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
  }

  /** Selects the first row that matches, or none, without telling the listeners. */
  public Optional<T> select(Predicate<T> wanted) {
    IntStream.range(0, rows.size())
        .filter(index -> wanted.test(rows.get(index)))
        .findFirst()
        .ifPresentOrElse(table::setSelection, table::deselectAll);
    return selection();
  }

  /** Calls back when the planner selects a row. */
  public void onSelection(Consumer<T> listener) {
    table.addListener(SWT.Selection, event -> selection().ifPresent(listener));
  }

  /** Calls back when the planner double-clicks a row or presses Enter on it. */
  public void onOpen(Consumer<T> listener) {
    table.addListener(SWT.DefaultSelection, event -> selection().ifPresent(listener));
  }

  private void sortBy(TableColumn heading, Column<T> column) {
    boolean down = table.getSortColumn() == heading && table.getSortDirection() == SWT.UP;
    table.setSortColumn(heading);
    table.setSortDirection(down ? SWT.DOWN : SWT.UP);
    order = down ? column.order().reversed() : column.order();
    Optional<T> selected = selection();
    refill();
    selected.ifPresent(row -> select(other -> other == row));
  }

  private void refill() {
    if (order != null) {
      rows.sort(order);
    }
    table.setItemCount(rows.size());
    table.clearAll();
  }

  private void fill(TableItem item, int index) {
    if (index < rows.size()) {
      T row = rows.get(index);
      item.setText(columns.stream().map(c -> c.text().apply(row)).toArray(String[]::new));
      if (icon != null) {
        item.setImage(icon.apply(row));
      }
    }
  }

  private void fitColumns() {
    GC gc = new GC(table);
    try {
      for (int index = 0; index < columns.size(); index++) {
        Column<T> column = columns.get(index);
        String cells =
            rows.stream().limit(MEASURED_ROWS).map(column.text()).collect(Collectors.joining("\n"));
        int width = gc.textExtent(cells).x + (index == 0 && icon != null ? ICON_WIDTH : 0);
        width = Math.max(width, gc.textExtent(column.title()).x + PADDING / 2);
        table.getColumn(index).setWidth(Math.min(WIDEST, width + PADDING));
      }
    } finally {
      gc.dispose();
    }
  }
}
