package org.muxplan.report.chart;

import java.util.DoubleSummaryStatistics;

/**
 * The powers of ten that a chart spans. Losses far below the target are of no interest, and would
 * flatten the rest.
 */
record Decades(int lowest, int highest) {
  private static final int BELOW_TARGET = 6;
  private static final int WITHOUT_TARGET = -12;
  private static final int FEWEST = 2;
  private static final double MARGIN = 0.5;

  static Decades of(LogChart chart) {
    DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
    chart.curve().forEach(point -> logs.accept(Math.log10(point.probability())));
    chart.operatingPoint().ifPresent(point -> logs.accept(Math.log10(point.probability())));
    double floor = WITHOUT_TARGET;
    if (chart.target().orElse(0) > 0) {
      double target = Math.log10(chart.target().getAsDouble());
      logs.accept(target - MARGIN);
      logs.accept(target + MARGIN);
      floor = Math.round(target) - BELOW_TARGET;
    }
    int highest = logs.getMax() < floor ? 0 : (int) Math.min(0, Math.ceil(logs.getMax()));
    int lowest = (int) Math.min(highest - FEWEST, Math.max(floor, Math.floor(logs.getMin())));
    return new Decades(lowest, highest);
  }

  /** Returns the height of a probability; zero lies a decade below the scale. */
  double height(double probability) {
    return probability > 0 ? Math.log10(probability) : lowest - 1;
  }

  boolean shows(double probability) {
    return height(probability) >= lowest;
  }

  /** Returns the label of a power of ten. */
  static String label(double height) {
    long power = Math.round(height);
    return power == 0 ? "1" : "1e" + power;
  }
}
