package org.muxplan.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.muxplan.model.quantity.Figures;
import org.muxplan.presentation.Rgb;
import org.muxplan.presentation.State;
import org.muxplan.presentation.Theme;
import org.muxplan.report.chart.LogChart.Point;

/**
 * Builds the JFreeChart of a {@link LogChart}. The log scale is a plain axis of exponents, because
 * the labels of JFreeChart's own log axis need text attributes that SWT cannot draw. Figures stand
 * in the legend, where they cannot cover the curve.
 */
final class ChartDrawing {
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final Font HEADING = new Font(Font.SANS_SERIF, Font.BOLD, 12);
  private static final Stroke GRID = new BasicStroke(1);
  private static final Stroke CURVE =
      new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final Stroke DASHED = dashed(6);
  private static final Stroke DOTTED = dashed(2);
  private static final Ellipse2D DOT = new Ellipse2D.Double(-4.5, -4.5, 9, 9);
  private static final Line2D DASH = new Line2D.Double(-8, 0, 8, 0);

  /** Keeps the dot of an operating point at the edge of the scale whole. */
  private static final double MARGIN = 0.035;

  private final LogChart data;
  private final Theme theme;
  private final Decades decades;
  private final DoubleSummaryStatistics span = new DoubleSummaryStatistics();
  private final XYSeriesCollection series = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
  private final LegendItemCollection legend = new LegendItemCollection();

  ChartDrawing(LogChart data, Theme theme) {
    this.data = data;
    this.theme = theme;
    decades = Decades.of(data);
    data.curve().forEach(point -> span.accept(point.x() / data.axis().unit()));
    data.mark().ifPresent(mark -> span.accept(mark.x() / data.axis().unit()));
  }

  JFreeChart chart() {
    XYPlot plot = new XYPlot(series, horizontalAxis(), verticalAxis(), renderer);
    style(plot);
    if (data.curve().isEmpty()) {
      plot.getDomainAxis().setVisible(false);
      plot.getRangeAxis().setVisible(false);
      plot.setDomainGridlinesVisible(false);
      plot.setRangeGridlinesVisible(false);
    } else {
      data.operatingPoint().ifPresent(this::addOperatingPoint);
      addCurve();
      addLines(plot);
    }
    plot.setFixedLegendItems(legend);
    JFreeChart chart = new JFreeChart(data.title(), HEADING, plot, true);
    chart.setBackgroundPaint(colour(theme.card()));
    chart.setPadding(new RectangleInsets(4, 2, 2, 6));
    chart.getTitle().setPaint(colour(theme.text()));
    chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
    chart.getTitle().setPadding(2, 8, 2, 2);
    chart.getLegend().setBackgroundPaint(null);
    chart.getLegend().setItemFont(TEXT);
    chart.getLegend().setItemPaint(colour(theme.text()));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
    return chart;
  }

  private void style(XYPlot plot) {
    Color grid = colour(theme.card().mix(theme.line(), 0.22));
    plot.setBackgroundPaint(colour(theme.card()));
    plot.setOutlinePaint(grid);
    plot.setOutlineStroke(GRID);
    plot.setDomainGridlinePaint(grid);
    plot.setRangeGridlinePaint(grid);
    plot.setDomainGridlineStroke(GRID);
    plot.setRangeGridlineStroke(GRID);
    plot.setNoDataMessage("Nothing to show for this port and method");
    plot.setNoDataMessageFont(TEXT);
    plot.setNoDataMessagePaint(colour(theme.quietText()));
    renderer.setDrawSeriesLineAsPath(true);
  }

  private void addCurve() {
    XYSeries curve = new XYSeries("curve");
    for (Point point : data.curve()) {
      curve.add(point.x() / data.axis().unit(), decades.height(point.probability()));
    }
    int index = add(curve, theme.accent());
    renderer.setSeriesStroke(index, CURVE);
    renderer.setSeriesShapesVisible(index, curve.getItemCount() == 1);
    data.otherMeasure().ifPresent(name -> addLegendLine(name, theme.accent(), CURVE));
    if (data.curve().stream().noneMatch(point -> decades.shows(point.probability()))) {
      addLegendLine(
          "below " + Decades.label(decades.lowest()) + " throughout", theme.accent(), CURVE);
    }
  }

  /** A point off the scale is drawn hollow on its edge; the legend gives its true value. */
  private void addOperatingPoint(Point now) {
    boolean misses = now.probability() > data.target().orElse(1);
    Rgb colour = (misses ? State.VIOLATED : State.MET).colour(theme);
    XYSeries point = new XYSeries("now");
    double x = now.x() / data.axis().unit();
    boolean beyond = x > span.getMax() + MARGIN * (span.getMax() - span.getMin());
    boolean inPlace = !beyond && decades.shows(now.probability());
    point.add(
        beyond ? span.getMax() : x, Math.max(decades.lowest(), decades.height(now.probability())));
    int index = add(point, colour);
    renderer.setSeriesShapesVisible(index, true);
    renderer.setSeriesShapesFilled(index, inPlace);
    String label =
        lossLabel("now", now.probability()) + (beyond ? " at x = " + Figures.number(x, 6) : "");
    Color fill = colour(inPlace ? colour : theme.card());
    legend.add(new LegendItem(label, null, null, null, DOT, fill, GRID, colour(colour)));
  }

  private String lossLabel(String what, double loss) {
    return (data.otherMeasure().isPresent() ? "CLR " : "") + what + " " + Figures.loss(loss);
  }

  private int add(XYSeries points, Rgb colour) {
    int index = series.getSeriesCount();
    series.addSeries(points);
    renderer.setSeriesPaint(index, colour(colour));
    renderer.setSeriesShape(index, DOT);
    return index;
  }

  private void addLines(XYPlot plot) {
    if (data.target().orElse(0) > 0) {
      double target = data.target().getAsDouble();
      Rgb colour = State.VIOLATED.colour(theme);
      plot.addRangeMarker(line(decades.height(target), colour, DASHED));
      addLegendLine(lossLabel("target", target), colour, DASHED);
    }
    if (data.mark().isPresent()) {
      LogChart.Mark mark = data.mark().get();
      plot.addDomainMarker(line(mark.x() / data.axis().unit(), theme.text(), DOTTED));
      addLegendLine(mark.label(), theme.text(), DOTTED);
    }
  }

  private static ValueMarker line(double value, Rgb colour, Stroke stroke) {
    return new ValueMarker(value, colour(colour), stroke, null, null, 1);
  }

  private void addLegendLine(String label, Rgb colour, Stroke stroke) {
    legend.add(new LegendItem(label, null, null, null, DASH, stroke, colour(colour)));
  }

  private NumberAxis horizontalAxis() {

    NumberAxis axis = axis(data.axis().label(), data.axis().whole(), x -> Figures.number(x, 6));
    axis.setTickLabelInsets(new RectangleInsets(2, 10, 2, 10));
    if (span.getCount() > 0) {
      double width = span.getMax() - span.getMin();
      double margin = width > 0 ? MARGIN * width : 0.5;
      axis.setRange(span.getMin() - margin, span.getMax() + margin);
    }
    return axis;
  }

  private NumberAxis verticalAxis() {
    NumberAxis axis = axis(null, true, Decades::label);
    axis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
    double margin = MARGIN * (decades.highest() - decades.lowest());
    axis.setRange(decades.lowest() - margin, decades.highest() + margin);
    return axis;
  }

  private NumberAxis axis(String label, boolean whole, DoubleFunction<String> text) {
    NumberAxis axis = new NumberAxis(label);
    axis.setStandardTickUnits(new NumberTickUnitSource(whole));
    axis.setNumberFormatOverride(new TickText(text));
    axis.setAxisLineVisible(false);
    axis.setTickMarksVisible(false);
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT);
    axis.setLabelPaint(colour(theme.quietText()));
    axis.setTickLabelPaint(colour(theme.quietText()));
    return axis;
  }

  private static Stroke dashed(float dash) {
    return new BasicStroke(
        1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, 3}, 0);
  }

  private static Color colour(Rgb colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }

  /** Labels ticks in the product's own words, whatever the locale. */
  private static final class TickText extends NumberFormat {
    private static final long serialVersionUID = 1;

    private final transient DoubleFunction<String> text;

    TickText(DoubleFunction<String> text) {
      this.text = text;
    }

    @Override
    public StringBuffer format(double value, StringBuffer out, FieldPosition position) {
      return out.append(text.apply(value));
    }

    @Override
    public StringBuffer format(long value, StringBuffer out, FieldPosition position) {
      return out.append(text.apply(value));
    }

    @Override
    public Number parse(String label, ParsePosition position) {
      throw new UnsupportedOperationException("Tick labels are only written");
    }
  }
}
