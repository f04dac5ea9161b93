package org.muxplan.cli;

import java.io.IOException;
import java.io.Writer;
import org.muxplan.queueing.Progress;
import org.muxplan.report.Report;
import org.muxplan.report.html.HtmlReport;

/**
 * What a command found.
 *
 * @param report the figures, for every format
 * @param page adds what only a web page shows, such as charts
 */
record Study(Report report, Page page) {

  /** Writes a report as a web page. */
  @FunctionalInterface
  interface Page {
    void write(Report report, Progress progress, Writer out) throws IOException;
  }

  /** Creates a study whose web page shows only its report. */
  Study(Report report) {
    this(report, (shown, progress, out) -> HtmlReport.write(shown, out));
  }
}
