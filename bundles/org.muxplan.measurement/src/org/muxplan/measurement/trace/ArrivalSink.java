package org.muxplan.measurement.trace;

/** Takes a trace's arrivals one by one. */
@FunctionalInterface
public interface ArrivalSink {
  /** Takes the bytes of a packet, a frame or an interval, and its time in seconds. */
  void arrive(double time, double bytes);

  /** Returns a sink that feeds this one and then another. */
  default ArrivalSink and(ArrivalSink other) {
    return (time, bytes) -> {
      arrive(time, bytes);
      other.arrive(time, bytes);
    };
  }
}
