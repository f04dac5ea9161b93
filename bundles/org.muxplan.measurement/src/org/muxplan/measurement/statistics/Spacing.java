package org.muxplan.measurement.statistics;

/** A histogram of the rates from one packet to the next, weighted by bytes. */
final class Spacing {
  private static final int BINS_PER_DOUBLING = 32;
  private static final int DOUBLINGS = 128;
  private static final double PEAK_QUANTILE = 0.95;

  /** Rates within a factor of 1.5 of the median count as the same, but for jitter. */
  private static final int PACE_BINS = 19;

  private final double[] bytesAtRate = new double[BINS_PER_DOUBLING * DOUBLINGS];
  private final double[] secondsAtRate = new double[bytesAtRate.length];

  void add(double bytes, double seconds) {
    double doublings = Math.log(bytes / seconds) / Math.log(2) + DOUBLINGS / 2.0;
    int bin = (int) Math.max(0, Math.min(bytesAtRate.length - 1, doublings * BINS_PER_DOUBLING));
    bytesAtRate[bin] += bytes;
    secondsAtRate[bin] += seconds;
  }

  /** Returns the bytes per second that 95% of the bytes stay within. */
  double highRate() {
    return rateAround(quantile(PEAK_QUANTILE), 0);
  }

  /** Returns the bytes per second of the packets that come at about the median rate. */
  double pace() {
    return rateAround(quantile(0.5), PACE_BINS);
  }

  /** Returns the share of the bytes that come at that pace. */
  double shareAtPace() {
    return share(quantile(0.5) - PACE_BINS, quantile(0.5) + PACE_BINS + 1);
  }

  /** Returns the share of the bytes that come faster. */
  double shareAbovePace() {
    return share(quantile(0.5) + PACE_BINS + 1, bytesAtRate.length);
  }

  private double rateAround(int bin, int reach) {
    return sum(bytesAtRate, bin - reach, bin + reach + 1)
        / sum(secondsAtRate, bin - reach, bin + reach + 1);
  }

  private int quantile(double share) {
    double left = share * sum(bytesAtRate, 0, bytesAtRate.length);
    int bin = 0;
    for (; bin < bytesAtRate.length - 1 && left > bytesAtRate[bin]; bin++) {
      left -= bytesAtRate[bin];
    }
    return bin;
  }

  private double share(int from, int to) {
    return sum(bytesAtRate, from, to) / sum(bytesAtRate, 0, bytesAtRate.length);
  }

  private static double sum(double[] bins, int from, int to) {
    double sum = 0;
    for (int bin = Math.max(0, from); bin < Math.min(bins.length, to); bin++) {
      sum += bins[bin];
    }
    return sum;
  }
}
