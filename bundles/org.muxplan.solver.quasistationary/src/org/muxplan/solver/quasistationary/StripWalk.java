package org.muxplan.solver.quasistationary;

/**
 * The walk of arrivals less departures, with Poisson arrivals, between two barriers: it leaves the
 * strip at height −1, which it cannot skip, or at the top height or above. Each call of {@link
 * #step} makes the walk one slot longer, for every starting height from 0 to the top at once.
 */
final class StripWalk {
  /** More cells than this in one slot have a weight below 1e-36. */
  static final int MOST_CELLS = 32;

  private final PoissonWeights poisson;
  private final int top;
  private final double[] cellsInSlot = new double[MOST_CELLS + 1];
  private double[] fallen;
  private double[] risen;
  private int slots;

  StripWalk(int top, PoissonWeights poisson) {
    this.poisson = poisson;
    this.top = top;
    for (int cells = 0; cells <= MOST_CELLS; cells++) {
      cellsInSlot[cells] = poisson.of(cells, 1);
    }
    fallen = new double[top + 1];
    risen = new double[top + 1];
  }

  /** Returns the weight of leaving the strip in the last slot, at the bottom. */
  double fallen(int start) {
    return fallen[start];
  }

  /** Returns the weight of having left at the top, and of being at the top height now. */
  double risen(int start) {
    return risen[start];
  }

  /** Puts one more slot before the walk. */
  void step() {
    double[] back = new double[MOST_CELLS];
    for (int overshoot = 0; overshoot < MOST_CELLS; overshoot++) {
      back[overshoot] = poisson.of(slots - overshoot, slots);
    }
    fallen = afterOneSlot(fallen, slots == 0 ? 1 : 0, new double[MOST_CELLS]);
    risen = afterOneSlot(risen, 0, back);
    slots++;
  }

  /** Averages a weight that is given below the strip, inside it and from its top on. */
  private double[] afterOneSlot(double[] inside, double below, double[] above) {
    double[] weights = new double[top + 1 + MOST_CELLS];
    weights[0] = below;
    System.arraycopy(inside, 0, weights, 1, top);
    System.arraycopy(above, 0, weights, top + 1, MOST_CELLS);
    double[] result = new double[top + 1];
    for (int start = 0; start <= top; start++) {
      double sum = 0;
      for (int cells = 0; cells <= MOST_CELLS; cells++) {
        sum += cellsInSlot[cells] * weights[start + cells];
      }
      result[start] = sum < 1e-270 ? 0 : sum;
    }
    return result;
  }
}
