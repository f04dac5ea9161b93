package org.muxplan.analysis.result;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A flow's figures from end to end. Times are in seconds.
 *
 * @param id the flow's id
 * @param trafficClass its class's id, or empty if it names none
 * @param from the id of the node where it starts, or empty if it names none
 * @param to the id of the node where it ends, or empty if it names none
 * @param sources its number of sources, or its admission limit; negative if it is not known
 * @param route the ids of the links that it takes; empty if it has no route
 * @param clr the share of its cells that some port loses
 * @param meanDelay the link delays plus the ports' mean delays
 * @param maxDelay the link delays plus, at each port, the time to send the most that it can hold
 * @param callBlocking the share of calls that are refused, if calls arrive at random
 * @param lossTarget its class's {@code maxLoss}
 * @param delayTarget its class's {@code maxDelay}
 */
public record FlowResult(
    String id,
    String trafficClass,
    String from,
    String to,
    int sources,
    List<String> route,
    OptionalDouble clr,
    OptionalDouble meanDelay,
    OptionalDouble maxDelay,
    OptionalDouble callBlocking,
    OptionalDouble lossTarget,
    OptionalDouble delayTarget) {

  /** Keeps a delay that adds up to its target from exceeding it by rounding. */
  private static final double ROUNDING = 1 + 1e-12;

  /** Copies the route. */
  public FlowResult {
    route = List.copyOf(route);
  }

  /** Tells whether the loss is known to exceed the class's target. */
  public boolean missesLoss() {
    return clr.orElse(0) > lossTarget.orElse(1);
  }

  /** Tells whether the greatest delay is known to exceed the class's target. */
  public boolean missesDelay() {
    return maxDelay.orElse(0) > delayTarget.orElse(Double.POSITIVE_INFINITY) * ROUNDING;
  }

  /** Tells whether one of the class's targets is known to be missed. */
  public boolean violated() {
    return missesLoss() || missesDelay();
  }

  /** Returns how the flow stands to its class's targets. */
  public Verdict verdict() {
    if (violated()) {
      return Verdict.MISSED;
    }
    return clr.isPresent() ? Verdict.MET : Verdict.INCOMPLETE;
  }
}
