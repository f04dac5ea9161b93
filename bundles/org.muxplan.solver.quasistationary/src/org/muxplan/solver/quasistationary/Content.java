package org.muxplan.solver.quasistationary;

import java.util.Arrays;
import org.muxplan.queueing.Solution;

/**
 * The law of the content s. It lies near the empty end while the sources fit the link and near the
 * full end in overload, so a buffer of any size takes two short arrays.
 *
 * @param buffer S; the content is at most S + 1
 * @param aboveEmpty at x, the probability of no overload and s > x
 * @param overload the probability of overload
 * @param belowFull at y, the probability of overload and s ≤ S − y
 */
record Content(int buffer, double[] aboveEmpty, double overload, double[] belowFull) {
  private static final int TAIL_POINTS = 100;

  double mean() {
    return Arrays.stream(aboveEmpty).sum()
        + overload * (buffer + 1.0)
        - Arrays.stream(belowFull).sum();
  }

  void addTail(Solution.Builder solution) {
    int last = overload > PeriodicQueue.RARE ? buffer : aboveEmpty.length - 1;
    while (last > 0 && above(last) < PeriodicQueue.RARE) {
      last--;
    }
    int step = 1 + last / TAIL_POINTS;
    for (long cells = 0; cells <= last && above((int) cells) > 0; cells += step) {
      solution.tailPoint(cells, above((int) cells));
    }
  }

  private double above(int cells) {
    return at(aboveEmpty, cells) + (overload - at(belowFull, buffer - cells));
  }

  private static double at(double[] values, int index) {
    return index < values.length ? values[index] : 0;
  }
}
