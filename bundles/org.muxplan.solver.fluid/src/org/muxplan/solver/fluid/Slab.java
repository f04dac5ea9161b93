package org.muxplan.solver.fluid;

import static org.muxplan.solver.fluid.Matrices.addProduct;
import static org.muxplan.solver.fluid.Matrices.copy;
import static org.muxplan.solver.fluid.Matrices.plus;
import static org.muxplan.solver.fluid.Matrices.rowSums;
import static org.muxplan.solver.fluid.Matrices.times;

import org.muxplan.queueing.Progress;

/**
 * What happens to the level between entering a band of levels and leaving it.
 *
 * @param thickness the band's height in cells
 * @param up the passage that starts at the bottom, in a rising state
 * @param down the passage that starts at the top, in a falling state
 */
record Slab(double thickness, Passage up, Passage down) {
  /**
   * The fate of the level, by the state in which it enters.
   *
   * @param reflected the probability of leaving where it came in, by the state then
   * @param transmitted the probability of leaving at the far side, by the state then
   * @param time the mean seconds inside
   * @param area the mean integral over that time of the height above the slab's bottom
   */
  record Passage(double[][] reflected, double[][] transmitted, double[] time, double[] area) {
    /** Makes each state's probabilities sum to 1, or their rounding error would double too. */
    Passage {
      for (int i = 0; i < reflected.length; i++) {
        double total = Matrices.sum(reflected[i]) + Matrices.sum(transmitted[i]);
        Matrices.scale(reflected[i], 1 / total);
        Matrices.scale(transmitted[i], 1 / total);
      }
    }

    int states() {
      return time.length;
    }
  }

  /** A value for each rising and each falling state. */
  record Both(double[] up, double[] down) {}

  /**
   * The level where one slab lies on another, which may be crossed many times.
   *
   * @param above the upper slab's passage up
   * @param below the lower slab's passage down
   * @param visits the mean number of crossings in the direction that has fewer states
   */
  record Junction(Passage above, Passage below, double[][] visits) {
    static Junction of(Passage above, Passage below, Progress progress) {
      boolean upward = above.states() <= below.states();
      Passage few = upward ? above : below;
      Passage many = upward ? below : above;
      double[][] roundTrip = times(few.reflected(), many.reflected(), progress);
      double[] exits =
          plus(rowSums(few.transmitted()), times(few.reflected(), rowSums(many.transmitted())));
      return new Junction(above, below, Matrices.visits(roundTrip, exits, progress));
    }

    boolean countsUpward() {
      return above.states() <= below.states();
    }

    /** Returns all crossings that follow from first arrivals at the junction. */
    Both crossings(double[] firstUp, double[] firstDown) {
      if (countsUpward()) {
        double[] up = times(plus(firstUp, times(firstDown, below.reflected())), visits);
        return new Both(up, plus(firstDown, times(up, above.reflected())));
      }
      double[] down = times(plus(firstDown, times(firstUp, above.reflected())), visits);
      return new Both(plus(firstUp, times(down, below.reflected())), down);
    }

    /** Returns what accrues from a crossing until both slabs are left, given that of a passage. */
    Both total(double[] perPassageUp, double[] perPassageDown) {
      if (countsUpward()) {
        double[] up = times(visits, plus(perPassageUp, times(above.reflected(), perPassageDown)));
        return new Both(up, plus(perPassageDown, times(below.reflected(), up)));
      }
      double[] down = times(visits, plus(perPassageDown, times(below.reflected(), perPassageUp)));
      return new Both(plus(perPassageUp, times(above.reflected(), down)), down);
    }
  }

  /** Returns the junction of two copies of this slab. */
  Junction junction(Progress progress) {
    return Junction.of(up, down, progress);
  }

  /** Stacks two copies of this slab, given their junction. Nothing is subtracted. */
  Slab doubled(Junction junction, Progress progress) {
    Both time = junction.total(up.time(), down.time());
    Both area = junction.total(plus(up.area(), thickness, up.time()), down.area());
    Both times =
        new Both(
            plus(up.time(), times(up.transmitted(), time.up())),
            plus(down.time(), times(down.transmitted(), time.down())));
    Both areas =
        new Both(
            plus(up.area(), times(up.transmitted(), area.up())),
            plus(
                plus(down.area(), thickness, down.time()), times(down.transmitted(), area.down())));

    boolean upward = junction.countsUpward();
    Passage few = upward ? up : down;
    Passage many = upward ? down : up;
    double[][] fewArrive = times(few.transmitted(), junction.visits(), progress);
    double[][] manyTurn = times(many.transmitted(), many.reflected(), progress);
    double[][] manyArrive = times(manyTurn, junction.visits(), progress);
    double[][] turnAndLeave = times(few.reflected(), many.transmitted(), progress);
    double[][] straight = times(many.transmitted(), many.transmitted(), progress);
    Passage ofFew =
        new Passage(
            addProduct(copy(few.reflected()), fewArrive, turnAndLeave, progress),
            times(fewArrive, few.transmitted(), progress),
            upward ? times.up() : times.down(),
            upward ? areas.up() : areas.down());
    Passage ofMany =
        new Passage(
            addProduct(copy(many.reflected()), manyArrive, few.transmitted(), progress),
            addProduct(straight, manyArrive, turnAndLeave, progress),
            upward ? times.down() : times.up(),
            upward ? areas.down() : areas.up());
    return new Slab(2 * thickness, upward ? ofFew : ofMany, upward ? ofMany : ofFew);
  }
}
