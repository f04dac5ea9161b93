package org.muxplan.report.html;

import java.util.List;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.Severity;
import org.muxplan.analysis.result.Verdict;
import org.muxplan.presentation.Labels;
import org.muxplan.report.Cell;
import org.muxplan.report.Column;
import org.muxplan.report.Table;

/** Writes the findings, whose messages say what to do. */
final class Findings {
  /** The id of the section that lists them. */
  static final String SECTION = "problems";

  private Findings() {}

  static void write(Html html, List<Finding> findings) {
    List<Column<Finding>> columns =
        List.of(
            Tables.text("Kind", Findings::kind),
            Tables.text("What is wrong, and what to do", Finding::message),
            new Column<>(
                "",
                "Line",
                true,
                f -> f.line() > 0 ? Cell.count(f.line()) : new Cell.Absent(Cell.ABSENT)));
    Tables.write(html, new Table<>(SECTION, "", columns, findings));
  }

  /** Keeps a good verdict from hiding that some figures are in doubt. */
  static void pointToWarnings(Html html, List<Finding> findings) {
    int warnings = (int) findings.stream().filter(f -> f.severity() == Severity.WARNING).count();
    if (warnings > 0) {
      html.markup("<p>Read the <a href=\"#" + SECTION + "\">");
      html.text(Labels.count(warnings, "warning"))
          .markup("</a> before relying on the figures.</p>");
    }
  }

  private static String kind(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> finding.code().verdict() == Verdict.MISSED ? "Target missed" : "Error";
      case WARNING -> "Warning";
      case INFO -> "Note";
    };
  }
}
