package org.muxplan.queueing;

/** How a result stands to the slotted system of {@link QueueProblem}. */
public enum Kind {
  /** Right up to rounding error. */
  EXACT("exact"),
  /** May lie on either side of the truth. */
  APPROXIMATION("approximation"),
  /** The true loss ratio is no higher. */
  UPPER_BOUND("upper-bound"),
  /** A statistical estimate. */
  SIMULATION("simulation");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** Returns the word used in reports and JSON. */
  public String label() {
    return label;
  }
}
