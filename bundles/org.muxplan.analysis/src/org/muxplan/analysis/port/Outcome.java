package org.muxplan.analysis.port;

import java.util.OptionalDouble;
import org.muxplan.queueing.Solution;

/** What came of solving one port. */
public sealed interface Outcome {
  /** Returns the id of the method that made the result, or that was asked in vain. */
  String solver();

  /**
   * The port has figures.
   *
   * @param solver the method that made them; never {@code auto}
   * @param why a sentence on why this method was used
   * @param solution the figures
   * @param requiredCapacity the least rate, in cells per second, that meets the loss target; empty
   *     if it was not asked for or no rate does
   */
  record Solved(String solver, String why, Solution solution, OptionalDouble requiredCapacity)
      implements Outcome {}

  /**
   * The port has no figures.
   *
   * @param solver the method that was asked
   * @param reason sentences on why, and on which methods do apply
   */
  record Unsolved(String solver, String reason) implements Outcome {}
}
