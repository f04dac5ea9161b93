package org.muxplan.measurement.statistics;

/** Takes traffic as a continuous flow, stretch by stretch. */
@FunctionalInterface
public interface FlowSink {
  /** Takes bytes that flow evenly for some seconds; silence has none. */
  void flow(double seconds, double bytes);
}
