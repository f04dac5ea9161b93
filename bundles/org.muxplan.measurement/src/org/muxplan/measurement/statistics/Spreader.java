package org.muxplan.measurement.statistics;

import java.util.List;
import org.muxplan.measurement.trace.ArrivalSink;

/**
 * Turns arrivals into a flow. Each is spread over its interval, or a packet over its time at the
 * peak rate, but never past the next arrival: nothing is delayed.
 */
public final class Spreader implements ArrivalSink {
  private final double interval;
  private final double peakRate;
  private final List<? extends FlowSink> sinks;
  private double start;
  private double waiting;

  /** Creates a spreader; the interval is 0 for packets, and the peak is in bytes per second. */
  public Spreader(double interval, double peakRate, List<? extends FlowSink> sinks) {
    this.interval = interval;
    this.peakRate = peakRate;
    this.sinks = sinks;
  }

  @Override
  public void arrive(double time, double bytes) {
    if (time > start) {
      emit(time - start);
    }
    start = time;
    waiting = bytes;
  }

  /** Passes on the last arrival. */
  public void finish() {
    emit(ownTime());
  }

  private double ownTime() {
    return interval > 0 ? interval : waiting / peakRate;
  }

  private void emit(double available) {
    double busy = Math.min(available, ownTime());
    for (FlowSink sink : sinks) {
      sink.flow(busy, waiting);
      sink.flow(available - busy, 0);
    }
  }
}
