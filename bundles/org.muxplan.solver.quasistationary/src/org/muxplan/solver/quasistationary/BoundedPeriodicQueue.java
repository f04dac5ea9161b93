package org.muxplan.solver.quasistationary;

import java.util.Arrays;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.numerics.CountWeights;

/**
 * The periodic queue when the period is too long to solve exactly.
 *
 * <p>At a fixed load ρ the loss grows with the period towards that of Poisson arrivals, which is at
 * most (1 − ρ)/(ρ(z^(S+1) − 1)) for the root z ≠ 1 of ln z = ρ(z − 1). Nor can it exceed the loss
 * of the same sources on a slower link. The content is estimated from a Brownian bridge between two
 * barriers, with z for its drift.
 */
final class BoundedPeriodicQueue implements PeriodicQueue {
  private static final double LOG_RARE = Math.log(RARE);

  private final double period;
  private final int buffer;
  private final Progress progress;
  private ExactPeriodicQueue slowerLink;

  BoundedPeriodicQueue(double period, int buffer, Progress progress) {
    this.period = period;
    this.buffer = buffer;
    this.progress = progress;
  }

  @Override
  public double loss(int sources) {
    if (sources <= period && sources <= buffer + 1L) {
      return 0;
    }
    double load = sources / period;
    double bound =
        sources == period
            ? 0.5 / (buffer + 1.0)
            : (period - sources) / sources / Math.expm1((buffer + 1.0) * logRoot(load));
    if (sources > 2 * QuasiStationarySolver.LONGEST_EXACT_PERIOD) {
      return Math.min(1, bound);
    }
    if (slowerLink == null) {
      slowerLink =
          new ExactPeriodicQueue(QuasiStationarySolver.LONGEST_EXACT_PERIOD, buffer, progress);
    }
    return Math.min(bound, slowerLink.loss(sources));
  }

  /** Returns ln z by Newton's method on the convex function ln(ρ(e^x − 1)/x). */
  private static double logRoot(double load) {
    double x = -2 * Math.log(load);
    if (Math.abs(x) < 1e-4) {
      return x - x * x / 12;
    }
    for (int i = 0; i < 100; i++) {
      double change = Math.log(load * Math.expm1(x) / x) / (-1 / Math.expm1(-x) - 1 / x);
      x -= change;
      if (Math.abs(change) < 1e-9 * Math.abs(x)) {
        break;
      }
    }
    return x;
  }

  /** Returns how far from an end of the buffer the content can be at all. */
  static double reach(double sources) {
    return 1 + Math.sqrt(-LOG_RARE * sources / 2);
  }

  @Override
  public Content content(CountWeights sources) {
    int length = (int) Math.min(buffer + 1.0, reach(Math.min(period, sources.most())));
    double[] aboveEmpty = new double[length];
    double[] belowFull = new double[length];
    for (int count = sources.most(); count >= Math.max(1, sources.least()); count--) {
      if (sources.at(count) > RARE) {
        progress.checkCancelled();
        double[] beyond = beyond(count);
        boolean overload = count > period;
        double weight = sources.at(count) * (overload ? 1 : count / period);
        double[] sums = overload ? belowFull : aboveEmpty;
        int shift = overload ? 1 : 0;
        for (int x = 0; x < length && x + shift < beyond.length; x++) {
          sums[x] += weight * beyond[x + shift];
        }
      }
    }
    return new Content(buffer, aboveEmpty, sources.above((long) period), belowFull);
  }

  /**
   * Returns the probabilities of being 0, 1, … places or more from the end that the drift seeks.
   */
  private double[] beyond(int sources) {
    double decay = Math.abs(logRoot(sources / period));
    double cells = Math.min(period, sources);
    int reach = (int) Math.min(reach(cells), 1 - LOG_RARE / decay);
    double[] images = new double[(int) Math.min(buffer + 1L, reach)];
    for (int x = 0; x < reach; x++) {
      images[x % images.length] += Math.exp(-x * (decay + 2.0 * x / cells));
    }
    double farEnd = images[0] - 1;
    Arrays.setAll(images, x -> Math.max(0, images[x] - farEnd));
    return images;
  }
}
