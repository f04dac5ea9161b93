package org.muxplan.queueing;

import java.util.Locale;

/** What a solver says about a problem before it starts. */
public sealed interface Assessment {
  /** The longest that one solution may be expected to take, in seconds. */
  double MOST_SECONDS = 60;

  /** The most memory that one solution may be expected to take, in bytes. */
  double MOST_BYTES = 400e6;

  /**
   * The solver can solve the problem.
   *
   * @param kind the kind of result to expect
   * @param seconds the expected time, from a count of operations and never from a clock
   * @param bytes the expected memory
   */
  record Applies(Kind kind, double seconds, double bytes) implements Assessment {}

  /**
   * The solver cannot solve the problem.
   *
   * @param reason the assumption or limit that fails, as a clause in lower case with no full stop
   */
  record Declines(String reason) implements Assessment {}

  /**
   * Accepts a problem whose cost is within the budget, and declines any other.
   *
   * @param size what makes the cost, such as "12000 states"
   */
  static Assessment withinBudget(Kind kind, double seconds, double bytes, String size) {
    if (seconds <= MOST_SECONDS && bytes <= MOST_BYTES) {
      return new Applies(kind, seconds, bytes);
    }
    return new Declines(
        String.format(
            Locale.ROOT,
            "%s would take about %.2g s and %.2g MB, past the budget of %.0f s and %.0f MB",
            size,
            seconds,
            bytes / 1e6,
            MOST_SECONDS,
            MOST_BYTES / 1e6));
  }
}
