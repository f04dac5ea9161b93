package org.muxplan.report.chart;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jfree.chart.JFreeChart;
import org.muxplan.presentation.Theme;

/**
 * A probability on a log scale against one quantity. Holds the numbers only, so it may be made on
 * any thread, kept, and drawn in any theme. It shows no text of the user's.
 *
 * @param title the heading
 * @param axis what runs from left to right
 * @param curve the points by rising x; a probability may be zero
 * @param target the loss to stay within
 * @param operatingPoint where the port is now
 * @param mark a value of x to point out, such as the required capacity
 * @param otherMeasure the name of what the curve shows, if that is not the CLR as the target and
 *     the operating point are
 */
public record LogChart(
    String title,
    Axis axis,
    List<Point> curve,
    OptionalDouble target,
    Optional<Point> operatingPoint,
    Optional<Mark> mark,
    Optional<String> otherMeasure) {

  /** A probability at a value of x. */
  public record Point(double x, double probability) {}

  /** A value of x and a few words on it. */
  public record Mark(double x, String label) {}

  /**
   * The horizontal axis.
   *
   * @param label the quantity and its unit
   * @param unit the x that the axis shows as 1
   * @param whole whether only whole numbers occur
   */
  public record Axis(String label, double unit, boolean whole) {
    private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");

    /** Returns an axis of things that are counted. */
    public static Axis counting(String label) {
      return new Axis(label, 1, true);
    }

    /** Returns an axis of bit/s in the unit that suits a rate. */
    public static Axis ofCapacity(double rate) {
      int step = (int) Math.max(0, Math.min(PREFIXES.size() - 1, Math.log10(rate) / 3));
      return new Axis("Capacity (" + PREFIXES.get(step) + "bit/s)", Math.pow(1000, step), false);
    }
  }

  /** Copies the points. */
  public LogChart {
    curve = List.copyOf(curve);
  }

  /** Creates a chart whose curve is the CLR. */
  public LogChart(
      String title,
      Axis axis,
      List<Point> curve,
      OptionalDouble target,
      Optional<Point> operatingPoint,
      Optional<Mark> mark) {
    this(title, axis, curve, target, operatingPoint, mark, Optional.empty());
  }

  /** Returns a new chart that can be drawn on any {@code Graphics2D}. */
  public JFreeChart draw(Theme theme) {
    return new ChartDrawing(this, theme).chart();
  }

  /**
   * Returns an {@code svg} element in the light theme, for an HTML page or as a UTF-8 file.
   *
   * @param id letters and digits that no other picture on the page uses
   */
  public String svg(String id, int width, int height) {
    return ChartSvg.of(draw(Theme.LIGHT), id, width, height);
  }
}
