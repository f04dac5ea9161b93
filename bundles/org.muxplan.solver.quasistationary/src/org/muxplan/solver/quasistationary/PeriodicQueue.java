package org.muxplan.solver.quasistationary;

import org.muxplan.queueing.numerics.CountWeights;

/**
 * The queue fed by M sources that each send one cell every N slots, in a slot of their own random
 * choice. An instance serves one solution, on one thread.
 */
sealed interface PeriodicQueue permits ExactPeriodicQueue, BoundedPeriodicQueue {
  /** Numbers of sources less likely than this do not count towards the content. */
  double RARE = 1e-20;

  /** Returns the share of cells lost with this many sources, B(M). */
  double loss(int sources);

  /** Returns the content's law when the number of sources is drawn from a law. */
  Content content(CountWeights sources);

  /** Returns the loss ratio when the number of sources is drawn from a law, equation (5). */
  default double loss(CountWeights sources) {
    double lost = 0;
    for (int count = sources.most(); count >= Math.max(1, sources.least()); count--) {
      double offered = count * sources.at(count);
      double share = loss(count);
      lost += offered * share;
      if (share * count <= RARE * lost) {
        break;
      }
    }
    return lost == 0 ? 0 : lost / sources.mean();
  }
}
