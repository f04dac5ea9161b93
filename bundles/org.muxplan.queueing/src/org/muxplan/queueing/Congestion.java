package org.muxplan.queueing;

/** The time scale on which most cells are lost. */
public enum Congestion {
  /** Cells happen to arrive together although the rate fits the link; a few more places help. */
  CELL_SCALE("cell-scale"),
  /** The sources that are on send faster than the link for longer than the buffer lasts. */
  BURST_SCALE("burst-scale");

  private final String label;

  Congestion(String label) {
    this.label = label;
  }

  /** Returns the word used in reports and JSON. */
  public String label() {
    return label;
  }
}
