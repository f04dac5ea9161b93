package org.muxplan.analysis.result;

/** How a network, a port or a flow stands to its targets, from best to worst. */
public enum Verdict {
  /** Every target is met. */
  MET,
  /** A target is missed. */
  MISSED,
  /** The input is faulty or a queue could not be solved, so not every target can be judged. */
  INCOMPLETE;

  /** Returns the worse of two verdicts. */
  public Verdict and(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
