package org.muxplan.solver.simulation;

import java.util.Arrays;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/** The backlog recursion b' = max(0, min(S, b + m − c)) and what is seen of it. */
final class SlottedQueue {
  private static final int MOST_BINS = 1 << 14;
  private static final int TAIL_POINTS = 100;

  private final int channels;
  private final long places;
  private final int binShift;
  private final long[] slotsByContent;
  private long backlog;
  private double contentSum;
  private double lost;
  private double offered;

  SlottedQueue(QueueProblem problem) {
    channels = problem.channels();
    places = (long) problem.buffer() + channels;
    binShift = Long.SIZE - Long.numberOfLeadingZeros(places / MOST_BINS);
    slotsByContent = new long[(int) (places >> binShift) + 1];
  }

  /** Runs the given slots, and clears their arrivals for the next use. */
  void run(int[] arrivals, int slots) {
    long waiting = backlog;
    long arrived = 0;
    long dropped = 0;
    long present = 0;
    for (int slot = 0; slot < slots; slot++) {
      long wanted = waiting + arrivals[slot];
      long content = Math.min(wanted, places);
      arrived += arrivals[slot];
      dropped += wanted - content;
      present += content;
      slotsByContent[(int) (content >> binShift)]++;
      long over = content - channels;
      waiting = over & ~(over >> (Long.SIZE - 1));
    }
    Arrays.fill(arrivals, 0, slots, 0);
    backlog = waiting;
    offered += arrived;
    lost += dropped;
    contentSum += present;
  }

  /** Passes slots in which the queue is empty and nothing arrives. */
  void idle(long slots) {
    slotsByContent[0] += slots;
  }

  long backlog() {
    return backlog;
  }

  void setBacklog(long cells) {
    backlog = cells;
  }

  /** Hands the cells lost and offered since the last call to a tally, as one run. */
  void endRun(LossTally tally) {
    tally.addRun(lost, offered);
    lost = 0;
    offered = 0;
  }

  void add(SlottedQueue other) {
    contentSum += other.contentSum;
    Arrays.setAll(slotsByContent, bin -> slotsByContent[bin] + other.slotsByContent[bin]);
  }

  /** Adds the mean content and its tail to a solution. */
  void describe(Solution.Builder solution) {
    double slots = Arrays.stream(slotsByContent).asDoubleStream().sum();
    solution.meanContent(contentSum / slots).detail("slots", slots);
    int top = slotsByContent.length - 1;
    while (top > 0 && slotsByContent[top] == 0) {
      top--;
    }
    double above = slots;
    for (int bin = 0; bin < top; bin++) {
      above -= slotsByContent[bin];
      if (bin % (1 + top / TAIL_POINTS) == 0) {
        solution.tailPoint(((bin + 1L) << binShift) - 1, above / slots);
      }
    }
  }
}
