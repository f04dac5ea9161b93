package org.muxplan.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.muxplan.report.chart.LogChart.Axis;
import org.muxplan.report.chart.LogChart.Mark;
import org.muxplan.report.chart.LogChart.Point;

class LogChartTest {
  @BeforeAll
  static void needNoDisplay() {
    System.setProperty("java.awt.headless", "true");
  }

  private static LogChart chart(double target, Point... curve) {
    return new LogChart(
        "CLR against capacity",
        Axis.ofCapacity(2e6),
        List.of(curve),
        OptionalDouble.of(target),
        List.of(curve).stream().findFirst(),
        Optional.of(new Mark(2.5e6, "needs 2.5 Mbit/s")));
  }

  @Test
  void theScaleSpansTheCurveAndTheTarget() {
    assertEquals(
        new Decades(-7, -2), Decades.of(chart(1e-6, new Point(1, 3e-3), new Point(2, 2e-4))));
    assertEquals(
        new Decades(-9, -5), Decades.of(chart(1e-6, new Point(1, 3e-8), new Point(2, 2e-9))));
  }

  @Test
  void lossesFarBelowTheTargetDoNotStretchTheScale() {
    Decades decades =
        Decades.of(chart(1e-6, new Point(1, 0.5), new Point(2, 1e-200), new Point(3, 0)));
    assertEquals(new Decades(-12, 0), decades);
    assertFalse(decades.shows(0));
  }

  @Test
  void theSvgNamesTheTargetThePointAndTheMarkInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      LogChart chart = chart(1e-6, new Point(2e6, 6.2e-4), new Point(3e6, 1e-9));
      String svg = chart.svg("a", 580, 280);
      for (String text :
          List.of(
              "now 6.2e-4",
              "target 1e-6",
              "needs 2.5 Mbit/s",
              "Capacity (Mbit/s)",
              "2.4",
              "1e-6")) {
        assertTrue(svg.contains(">" + text + "</text>"), text);
      }
      Locale.setDefault(Locale.ROOT);
      assertEquals(chart.svg("a", 580, 280), svg);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void zerosAndSinglePointsCanBeDrawn() {
    assertTrue(
        chart(1e-6, new Point(2.5e6, 0)).svg("a", 580, 280).contains("below 1e-12 throughout"));
    assertTrue(chart(1e-6).svg("a", 580, 280).contains("Nothing to show"));
    String noTarget = chart(0, new Point(2e6, 0), new Point(3e6, 0)).svg("a", 580, 280);
    assertFalse(noTarget.contains("NaN") || noTarget.contains("target"));
  }
}
