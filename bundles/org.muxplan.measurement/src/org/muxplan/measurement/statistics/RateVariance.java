package org.muxplan.measurement.statistics;

/** The variance of a trace's rate over bins that may be far too many to keep. */
public final class RateVariance implements FlowSink {
  /** With more bins, a double could not tell one from the next. */
  private static final double MOST_BINS = 1e13;

  private final Binner binner;
  private long bin;
  private double rateInBin;
  private double sum;
  private double squares;

  /** Starts on a trace of some seconds, with bins as wide as the resolution. */
  public RateVariance(double duration, double resolution) {
    binner = new Binner(duration, Math.max(resolution, duration / MOST_BINS), this::add);
  }

  @Override
  public void flow(double seconds, double bytes) {
    binner.flow(seconds, bytes);
  }

  private void add(long nextBin, double rate) {
    rateInBin = nextBin == bin ? rateInBin : 0;
    bin = nextBin;
    squares += rate * (2 * rateInBin + rate);
    rateInBin += rate;
    sum += rate;
  }

  /** Returns a bin's width in seconds. */
  public double resolution() {
    return binner.width();
  }

  /** Returns the variance in (bytes per second)². */
  public double value() {
    double mean = sum / binner.bins();
    return Math.max(0, squares / binner.bins() - mean * mean);
  }
}
