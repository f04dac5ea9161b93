package org.muxplan.analysis.whatif;

import org.muxplan.analysis.Analyzer;
import org.muxplan.analysis.port.LineRate;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.model.Network;
import org.muxplan.model.quantity.Rate;
import org.muxplan.queueing.Progress;

/**
 * Sizes all links of a network so that the ports' and the classes' targets are met. A duplex link
 * takes its worse direction. Links without traffic stay as they are, and a link that an endpoint
 * sends on is never lowered.
 *
 * @param standardRates whether to round up to the next PDH, SDH or Ethernet rate
 * @param lowers whether links that have more than they need are lowered
 * @param survivesFailures whether the ports must meet their targets with any one link down
 */
public record Sizing(boolean standardRates, boolean lowers, boolean survivesFailures) {

  /** Finds the new capacities, and checks them by analysing the network with them. */
  public SizingPlan plan(Network network, Analyzer analyzer, Progress progress) {
    return new SizingRun(this, Scenario.of(network), analyzer, progress).run();
  }

  /** Rounds a need up to a rate that can be typed, or bought. */
  Rate rateFor(double bitsPerSecond) {
    return LineRate.atLeast(bitsPerSecond)
        .filter(any -> standardRates)
        .map(line -> Rate.of(line.bitsPerSecond()))
        .orElseGet(() -> Rate.atLeast(bitsPerSecond));
  }
}
