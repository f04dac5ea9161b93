package org.muxplan.measurement.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.muxplan.measurement.trace.ArrivalSink;

/** A sample of the pauses that a sender at the peak rate would make, to draw tolerances from. */
public final class Pauses implements ArrivalSink {
  private static final int SAMPLE = 1 << 16;

  private final double peakRate;
  private final double[] sample = new double[SAMPLE];
  private final SplittableRandom random = new SplittableRandom(1);
  private long count;
  private double sent;

  /** Starts a sample for a peak in bytes per second. */
  public Pauses(double peakRate) {
    this.peakRate = peakRate;
  }

  @Override
  public void arrive(double time, double bytes) {
    if (bytes == 0) {
      return;
    }
    if (sent > 0 && time > sent) {
      long place = count < SAMPLE ? count : random.nextLong(count + 1);
      if (place < SAMPLE) {
        sample[(int) place] = time - sent;
      }
      count++;
    }
    sent = Math.max(sent, time) + bytes / peakRate;
  }

  /** Returns the tolerances that all pauses exceed, half of them, a quarter and so on. */
  public double[] tolerances(int leastBursts) {
    double[] sorted = Arrays.copyOf(sample, (int) Math.min(count, SAMPLE));
    Arrays.sort(sorted);
    DoubleStream.Builder tolerances = DoubleStream.builder().add(0);
    for (int share = 2; count / share >= leastBursts && sorted.length / share >= 4; share *= 2) {
      tolerances.add(sorted[sorted.length - 1 - sorted.length / share]);
    }
    return tolerances.build().distinct().toArray();
  }
}
