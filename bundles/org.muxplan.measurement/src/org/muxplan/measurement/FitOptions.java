package org.muxplan.measurement;

import java.util.function.ToDoubleFunction;
import org.muxplan.measurement.trace.Capture;
import org.muxplan.measurement.trace.TableHints;
import org.muxplan.measurement.trace.Unit;
import org.muxplan.model.quantity.Time;
import org.muxplan.model.text.Words;

/**
 * What the user knows about a trace, as typed. A blank or null text leaves it to the fit.
 *
 * @param flow for a capture: a flow's number or name in the list of flows, or a part of a name
 * @param timeColumn for a table: a title, or a number from 1
 * @param sizeColumn for a table: a title, or a number from 1
 * @param timeUnit for a table: such as {@code ms}
 * @param sizeUnit for a table: such as {@code bit}, {@code Mbit/s} or {@code 1500 B}
 * @param interval for a table: the time that each row stands for
 * @param peakRate the rate at which the source sends while it is on
 * @param gapTolerance the longest pause within a burst, the paper's Δ
 */
public record FitOptions(
    String flow,
    String timeColumn,
    String sizeColumn,
    String timeUnit,
    String sizeUnit,
    String interval,
    String peakRate,
    String gapTolerance) {

  /** Leaves everything to the fit. */
  public static final FitOptions AUTOMATIC = new FitOptions("", "", "", "", "", "", "", "");

  /** Throws {@link IllegalArgumentException}, with a message for people, if a text is wrong. */
  public FitOptions {
    flow = tidy(flow);
    timeColumn = tidy(timeColumn);
    sizeColumn = tidy(sizeColumn);
    timeUnit = tidy(timeUnit);
    sizeUnit = tidy(sizeUnit);
    interval = tidy(interval);
    peakRate = tidy(peakRate);
    gapTolerance = tidy(gapTolerance);
    Capture.checkChoice(flow);
    check("Time unit", timeUnit, text -> Unit.ofTime(text).factor());
    check("Size unit", sizeUnit, text -> Unit.ofSize(text).factor());
    check("Interval", interval, FitOptions::seconds);
    check("Peak rate", peakRate, Unit::bytesPerSecond);
    check("Gap tolerance", gapTolerance, FitOptions::seconds);
  }

  private static String tidy(String text) {
    return text == null ? "" : Words.strip(text);
  }

  private static void check(String name, String text, ToDoubleFunction<String> reader) {
    double value;
    try {
      value = text.isEmpty() ? 1 : reader.applyAsDouble(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
    if (!(value >= 1e-15 && value <= 1e15)) {
      throw new IllegalArgumentException(name + ": It must be above zero, and of a sensible size.");
    }
  }

  private static double seconds(String text) {
    return text.isEmpty() ? 0 : Time.parse(text).seconds();
  }

  TableHints tableHints() {
    return new TableHints(timeColumn, sizeColumn, timeUnit, sizeUnit, seconds(interval));
  }

  boolean describesTable() {
    return !tableHints().equals(AUTOMATIC.tableHints());
  }

  /** Returns the peak in bytes per second, or 0 if it is not given. */
  double peakBytes() {
    return peakRate.isEmpty() ? 0 : Unit.bytesPerSecond(peakRate);
  }

  /** Returns Δ in seconds, or 0 if it is not given. */
  double gapSeconds() {
    return seconds(gapTolerance);
  }
}
