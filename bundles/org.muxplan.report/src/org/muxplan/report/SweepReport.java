package org.muxplan.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.whatif.SweepResult;
import org.muxplan.analysis.whatif.SweepResult.Point;
import org.muxplan.analysis.whatif.SweepResult.Threshold;
import org.muxplan.analysis.whatif.Variable;
import org.muxplan.queueing.Solution;

/** The report on a sweep. */
public final class SweepReport {

  private SweepReport() {}

  /** Returns where the first target breaks, and a row for each value. */
  public static Report of(SweepResult sweep) {
    String title =
        "Sweep of "
            + sweep.variable().label().toLowerCase(Locale.ROOT)
            + (sweep.element().isEmpty() ? "" : ": " + sweep.element());
    return new Report(
        title,
        sweep.verdict(),
        summary(sweep),
        List.of(points(sweep), thresholds(sweep)),
        Stream.of(sweep.faults(), sweep.missedThroughout(), doubts(sweep))
            .flatMap(List::stream)
            .toList());
  }

  private static List<Finding> doubts(SweepResult sweep) {
    return sweep.points().stream()
        .flatMap(point -> point.worstPort().stream())
        .flatMap(
            port -> Report.doubts(port, port.solution().map(Solution::warnings).orElse(List.of())))
        .distinct()
        .toList();
  }

  /** Returns a row for each value, with the worst of the ports that the variable touches. */
  public static Table<Point> points(SweepResult sweep) {
    Variable variable = sweep.variable();
    List<Column<Point>> columns = new ArrayList<>();
    columns.add(
        Column.number("value", variable.label(), p -> Cell.of(p.value(), variable::format)));
    columns.add(Column.number("missed", "Targets missed", point -> Cell.count(point.missed())));
    Stream.of(
            Column.text("", "Worst port", PortResult::label),
            PortColumns.MULTIPLEXER,
            PortColumns.LINK,
            PortColumns.LOAD,
            PortColumns.MEAN_CONTENT,
            PortColumns.CLR,
            PortColumns.TARGET,
            PortColumns.REQUIRED)
        .forEach(column -> columns.add(column.of(Point::worstPort)));
    return new Table<>("points", "Values", columns, sweep.points());
  }

  private static Table<Threshold> thresholds(SweepResult sweep) {
    DoubleFunction<String> format = sweep.variable()::format;
    List<Column<Threshold>> columns =
        List.of(
            Column.number("holds", "", row -> Cell.of(row.holds(), format)),
            Column.number("breaks", "", row -> Cell.of(row.breaks(), format)),
            Column.text("element", "", row -> row.finding().element()),
            Column.text("message", "", row -> row.finding().message()));
    return new Table<>("thresholds", "Thresholds", columns, sweep.thresholds());
  }

  private static List<String> summary(SweepResult sweep) {
    List<String> sentences = new ArrayList<>(Report.onFaults(sweep.faults()).toList());
    Variable variable = sweep.variable();
    int always = sweep.missedThroughout().size();
    String further = always > 0 ? "further " : "";
    for (Threshold threshold : sweep.thresholds()) {
      sentences.add(
          "Going %s, the first %starget breaks at %s; it holds at %s. %s"
              .formatted(
                  threshold.breaks() > threshold.holds() ? "up" : "down",
                  further,
                  variable.format(threshold.breaks()),
                  variable.format(threshold.holds()),
                  threshold.finding().message()));
    }
    if (sweep.thresholds().isEmpty()) {
      sentences.add("No " + further + "target breaks in this range.");
    }
    if (always > 0) {
      sentences.add(
          "Missed over the whole range, and listed as at its lightest load: "
              + Report.count(always, "target")
              + ".");
    }
    return sentences;
  }
}
