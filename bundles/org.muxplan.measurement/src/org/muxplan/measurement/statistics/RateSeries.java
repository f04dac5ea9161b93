package org.muxplan.measurement.statistics;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** A trace's rate in bins of equal width, and how it is correlated over time. */
public final class RateSeries implements FlowSink {
  private static final int MOST_BINS = 1 << 18;

  private final Binner binner;
  private final double width;
  private final double[] rates;

  /** Starts a series whose bins are the least multiple of a resolution that memory allows. */
  public RateSeries(double duration, double resolution) {
    double multiple = Math.ceil(duration / resolution / MOST_BINS);
    binner = new Binner(duration, resolution * multiple, this::add);
    width = binner.width();
    rates = new double[(int) binner.bins()];
  }

  @Override
  public void flow(double seconds, double bytes) {
    binner.flow(seconds, bytes);
  }

  private void add(long bin, double rate) {
    rates[(int) bin] += rate;
  }

  /**
   * Returns V/η in bytes² per second: the integral of the autocovariance up to its first zero. Wide
   * bins lower the variance and lengthen the correlation, but leave this product as it is.
   */
  public double covarianceIntegral() {
    double[] covariance = autocovariance();
    double sum = 0.5;
    for (int lag = 1; lag < rates.length && covariance[lag] > 0; lag++) {
      sum += covariance[lag] / covariance[0];
    }
    return sum * width * StatUtils.populationVariance(rates);
  }

  /** Returns the autocovariance, up to a factor, as the transform of the power spectrum. */
  private double[] autocovariance() {
    double mean = StatUtils.mean(rates);
    double[][] parts = new double[2][Integer.highestOneBit(2 * rates.length - 1) * 2];
    Arrays.setAll(parts[0], i -> i < rates.length ? rates[i] - mean : 0);
    FastFourierTransformer.transformInPlace(parts, DftNormalization.UNITARY, TransformType.FORWARD);
    Arrays.setAll(parts[0], i -> parts[0][i] * parts[0][i] + parts[1][i] * parts[1][i]);
    Arrays.fill(parts[1], 0);
    FastFourierTransformer.transformInPlace(parts, DftNormalization.UNITARY, TransformType.INVERSE);
    return parts[0];
  }

  /**
   * Returns the variance of the bytes in windows of about this length, per second of window. Once
   * windows outlast all correlation this is 2V/η.
   */
  public double spread(double window) {
    return StatUtils.variance(windowRates(window)) * binsIn(window) * width;
  }

  /** Returns how the bytes in a window of about this length correlate with those in the next. */
  public double neighbourCorrelation(double window) {
    double[] means = windowRates(window);
    double mean = StatUtils.mean(means);
    double sum = 0;
    for (int i = 1; i < means.length; i++) {
      sum += (means[i - 1] - mean) * (means[i] - mean);
    }
    return sum == 0 ? 0 : sum / means.length / StatUtils.populationVariance(means);
  }

  /** Returns the number of whole windows of about this length. */
  public int windows(double window) {
    return rates.length / binsIn(window);
  }

  private int binsIn(double window) {
    return (int) Math.max(1, window / width);
  }

  private double[] windowRates(double window) {
    int bins = binsIn(window);
    double[] means = new double[windows(window)];
    Arrays.setAll(means, i -> StatUtils.mean(rates, i * bins, bins));
    return means;
  }
}
