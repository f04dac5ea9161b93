package org.muxplan.queueing.numerics;

import org.muxplan.queueing.Congestion;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/** Turns the joint law of a slot's backlog and arrivals into a solution, without subtraction. */
public final class SlotTally {
  private final double[] content;
  private final double[] backlog;
  private double offered;
  private double lost;

  /** Starts an empty tally for a port fed by {@link ChannelRateSources}. */
  public SlotTally(QueueProblem problem) {
    content = new double[problem.buffer() + problem.channels() + 1];
    backlog = new double[problem.buffer() + 1];
  }

  /** Counts slots that start with this backlog; weights need not sum to 1. */
  public void add(int waiting, int arrivals, double weight) {
    long present = (long) waiting + arrivals;
    int kept = (int) Math.min(present, content.length - 1);
    backlog[waiting] += weight;
    content[kept] += weight;
    offered += weight * arrivals;
    lost += weight * (present - kept);
  }

  /** Returns the loss ratio, the content's mean and tail, and the backlog's main figures. */
  public Solution.Builder solution(Kind kind) {
    Gth.normalise(content);
    Gth.normalise(backlog);
    return Solution.of(kind, lost / offered)
        .meanContent(new CountWeights(0, content).mean())
        .congestion(Congestion.BURST_SCALE)
        .tailOf(content)
        .detail("meanBacklog", new CountWeights(0, backlog).mean())
        .detail("emptyProbability", backlog[0])
        .detail("fullProbability", backlog[backlog.length - 1]);
  }
}
