package org.muxplan.ui.whatif;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.muxplan.analysis.result.Finding;
import org.muxplan.report.Column;
import org.muxplan.report.Report;
import org.muxplan.report.Table;
import org.muxplan.report.chart.LogChart;
import org.muxplan.ui.common.ChartCanvas;
import org.muxplan.ui.common.Columns;
import org.muxplan.ui.common.Prose;
import org.muxplan.ui.common.SortedTable;
import org.muxplan.ui.common.Tabs;

/** Shows a report: its summary above, and a tab for each table and for the problems. */
final class ReportPane {
  private static final int SUMMARY_HEIGHT = 64;

  private final Prose summary;
  private final CTabFolder tabs;

  ReportPane(Composite parent) {
    summary = new Prose(parent);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, SUMMARY_HEIGHT)
        .applyTo(summary.control());
    tabs = Tabs.folder(parent);
    tabs.setBorderVisible(true);
  }

  /** Shows a sentence in place of a report. */
  void show(String sentence) {
    summary.show(sentence);
    for (CTabItem tab : tabs.getItems()) {
      tab.getControl().dispose();
      tab.dispose();
    }
  }

  void show(Report report, Optional<LogChart> chart) {
    show(String.join(" ", report.summary()));
    if (chart.isPresent()) {
      ChartCanvas canvas = new ChartCanvas(tabs);
      canvas.show(chart.get());
      Tabs.add(tabs, "Chart", canvas.control());
    }
    report.tables().forEach(this::add);
    if (!report.findings().isEmpty()) {
      List<Column<Finding>> columns =
          List.of(
              Columns.words("Severity", finding -> finding.severity().label()),
              Columns.words("Problem", Finding::message));
      add(
          new Table<>(
              "", "Problems (" + report.findings().size() + ")", columns, report.findings()));
    }
  }

  private <T> void add(Table<T> table) {
    SortedTable<T> shown = new SortedTable<>(tabs);
    Tabs.add(tabs, table.title(), shown.control());
    shown.show(table);
  }
}
