package org.muxplan.solver.tests;

import java.util.Arrays;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Solution;

/** Solves a queue of strictly periodic sources by running it for every choice of their offsets. */
final class Enumeration {
  private Enumeration() {}

  /** Each source sends {@code burst} cells in a row, once in every {@code cycle} slots. */
  static Solution of(int sources, int burst, int cycle, int channels, int buffer) {
    double[] content = new double[buffer + channels + 1];
    int patterns = (int) Math.round(Math.pow(cycle, sources));
    long lost = 0;
    for (int pattern = 0; pattern < patterns; pattern++) {
      int[] arrivals = new int[cycle];
      for (int source = 0, digits = pattern; source < sources; source++, digits /= cycle) {
        for (int cell = 0; cell < burst; cell++) {
          arrivals[(digits + cell) % cycle]++;
        }
      }
      int backlog = 0;
      for (int slot = -cycle * (buffer + 2); slot < cycle; slot++) {
        int present = backlog + arrivals[Math.floorMod(slot, cycle)];
        int kept = Math.min(present, buffer + channels);
        if (slot >= 0) {
          content[kept]++;
          lost += present - kept;
        }
        backlog = Math.max(0, kept - channels);
      }
    }
    Arrays.setAll(content, n -> content[n] / patterns / cycle);
    double mean = 0;
    for (int n = 0; n < content.length; n++) {
      mean += n * content[n];
    }
    return Solution.of(Kind.EXACT, (double) lost / patterns / sources / burst)
        .meanContent(mean)
        .tailOf(content)
        .build();
  }
}
