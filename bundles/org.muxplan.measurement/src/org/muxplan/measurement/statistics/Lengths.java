package org.muxplan.measurement.statistics;

/** The first three moments of some periods' lengths. */
public final class Lengths {
  private long count;
  private double sum;
  private double squares;
  private double cubes;
  private double longest;

  void add(double length) {
    count++;
    sum += length;
    squares += length * length;
    cubes += length * length * length;
    longest = Math.max(longest, length);
  }

  /** Returns the number of periods. */
  public long count() {
    return count;
  }

  /** Returns the mean length. */
  public double mean() {
    return sum / count;
  }

  /** Returns the squared coefficient of variation. */
  public double scv() {
    return Math.max(0, squares / sum / mean() - 1);
  }

  /** Returns the skewness, which is not finite if all lengths are the same. */
  public double skewness() {
    return (cubes / sum / mean() / mean() - 3 * scv() - 1) / Math.pow(scv(), 1.5);
  }

  /** Returns the share of the second moment that the longest period alone makes up. */
  public double shareOfLongest() {
    return longest * longest / squares;
  }
}
