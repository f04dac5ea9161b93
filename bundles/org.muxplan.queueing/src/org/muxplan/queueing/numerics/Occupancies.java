package org.muxplan.queueing.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The ways to spread like sources over phases, numbered: the states of a counted class. */
public final class Occupancies {
  private final List<int[]> states = new ArrayList<>();

  /** Lists the states in lexicographic order. Ask {@link #count} first whether they fit. */
  public Occupancies(int sources, int phases) {
    fill(new int[phases], 0, sources);
  }

  /** Returns the number of states without listing them; it may be huge or infinite. */
  public static double count(long sources, long phases) {
    double count = 1;
    long larger = Math.max(sources, phases - 1);
    for (long k = 1; k <= Math.min(sources, phases - 1) && Double.isFinite(count); k++) {
      count = count * (larger + k) / k;
    }
    return Math.rint(count);
  }

  private void fill(int[] state, int phase, int left) {
    if (left == 0 || phase == state.length - 1) {
      int[] complete = state.clone();
      complete[phase] = left;
      states.add(complete);
      return;
    }
    for (int here = 0; here <= left; here++) {
      state[phase] = here;
      fill(state, phase + 1, left - here);
    }
    state[phase] = 0;
  }

  /** Returns the number of states. */
  public int size() {
    return states.size();
  }

  /** Returns a copy of a state: the number of sources in each phase. */
  public int[] get(int index) {
    return states.get(index).clone();
  }

  /** Returns the number of a state, or a negative number if there is no such state. */
  public int indexOf(int[] state) {
    return Collections.binarySearch(states, state, Arrays::compare);
  }
}
