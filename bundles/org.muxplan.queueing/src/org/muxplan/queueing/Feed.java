package org.muxplan.queueing;

/**
 * Like lines that bring cells to a port, none faster than one cell every 1 / {@code rate} seconds:
 * the channels of an input link, or the sources that start at the multiplexer itself.
 *
 * @param rate one line's capacity in cells per second
 * @param lines the number of lines
 * @param meanRate the cells per second that all of them together bring to this port
 */
public record Feed(double rate, int lines, double meanRate) {
  /** Checks the parameters. */
  public Feed {
    Require.positive(rate, "A feed's rate");
    Require.that(lines >= 0 && meanRate >= 0, "A feed's lines and mean rate must be zero or more");
  }
}
