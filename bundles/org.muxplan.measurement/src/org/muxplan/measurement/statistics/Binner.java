package org.muxplan.measurement.statistics;

/** Cuts a flow into bins of equal width. */
final class Binner implements FlowSink {
  /** Takes a part of a bin's rate. Bins come in order, and empty ones not at all. */
  @FunctionalInterface
  interface BinSink {
    void add(long bin, double bytesPerSecond);
  }

  private final double width;
  private final long bins;
  private final BinSink sink;
  private double now;

  /** Creates as many whole bins as fit a duration, and at least one. */
  Binner(double duration, double width, BinSink sink) {
    this.width = Math.min(duration, width);
    this.bins = (long) Math.floor(duration / this.width + 1e-3);
    this.sink = sink;
  }

  double width() {
    return width;
  }

  long bins() {
    return bins;
  }

  @Override
  public void flow(double seconds, double bytes) {
    double from = now / width;
    now += seconds;
    double to = now / width;
    for (long bin = (long) from; bytes > 0 && bin <= to && bin < bins; bin++) {
      double share = to > from ? (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) : 1;
      sink.add(bin, share * bytes / width);
    }
  }
}
