package org.muxplan.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.FlowResult;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.Severity;
import org.muxplan.analysis.whatif.FailureResult;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.State;
import org.muxplan.report.Cell;
import org.muxplan.report.Column;
import org.muxplan.report.Table;

/** Writes tables. Rows that need attention come first, so that a table cut short keeps them. */
final class Tables {
  /** A browser takes seconds to lay out more rows than this. */
  static final int MOST_ROWS = 3000;

  private Tables() {}

  static <T> Column<T> text(String heading, Function<T, String> text) {
    return new Column<>("", heading, false, row -> new Cell.Text(text.apply(row)));
  }

  /** Also shows the columns with these keys, under these headings, where they have a value. */
  static <T> Table<T> showing(Table<T> table, Map<String, String> headings) {
    List<Column<T>> columns =
        table.columns().stream()
            .map(
                column ->
                    headings.containsKey(column.key()) && hasValues(column, table.rows())
                        ? new Column<>(
                            column.key(),
                            headings.get(column.key()),
                            column.numeric(),
                            column.cell())
                        : column)
            .toList();
    return new Table<>(table.key(), table.title(), columns, table.rows());
  }

  private static <T> boolean hasValues(Column<T> column, List<T> rows) {
    return rows.stream()
        .map(column.cell())
        .anyMatch(cell -> !(cell instanceof Cell.Absent) && !cell.text().isBlank());
  }

  static <T> void write(Html html, Table<T> table) {
    if (table.rows().isEmpty()) {
      html.element("p", "note", "None.");
      return;
    }
    List<Column<T>> columns =
        table.shownColumns().stream()
            .filter(column -> column.numeric() || hasValues(column, table.rows()))
            .toList();
    html.markup("<div class=\"table\"><table><thead><tr>");
    columns.forEach(column -> html.element("th", column.numeric() ? "n" : "", column.heading()));
    html.markup("</tr></thead><tbody>\n");
    table.rows().stream()
        .sorted(Comparator.comparingInt(row -> -urgency(state(row))))
        .limit(MOST_ROWS)
        .forEach(row -> writeRow(html, columns, row));
    html.markup("</tbody></table></div>\n");
    if (table.rows().size() > MOST_ROWS) {
      html.element(
          "p",
          "note",
          "These are the first %s of %s rows, those that need attention first. The JSON format has all."
              .formatted(MOST_ROWS, table.rows().size()));
    }
  }

  private static <T> void writeRow(Html html, List<Column<T>> columns, T row) {
    State state = state(row);
    html.open("tr", urgency(state) > 0 ? Page.cssClass(state) : "");
    for (Column<T> column : columns) {
      Cell cell = column.cell().apply(row);
      if (cell instanceof Cell.Figure figure) {
        html.markup("<td class=\"n\" data-v=\"" + (float) figure.value() + "\">");
      } else {
        html.open("td", column.numeric() ? "n" : cell.text().length() > 32 ? "long" : "");
      }
      html.text(cell.text()).close("td");
    }
    html.markup("</tr>\n");
  }

  private static int urgency(State state) {
    return Math.max(0, state.compareTo(State.MET));
  }

  private static State state(Object row) {
    if (row instanceof PortResult port) {
      return Readings.state(port);
    } else if (row instanceof FlowResult flow) {
      return Readings.state(flow.verdict());
    } else if (row instanceof FailureResult.WorstCase worst) {
      return Readings.state(worst.verdict());
    } else if (row instanceof FailureResult.Failure failure) {
      return failure.isSurvived() ? State.MET : State.VIOLATED;
    } else if (row instanceof Finding finding) {
      return finding.severity() == Severity.WARNING
          ? State.WARNING
          : Readings.state(finding.code().verdict());
    }
    return State.UNKNOWN;
  }
}
