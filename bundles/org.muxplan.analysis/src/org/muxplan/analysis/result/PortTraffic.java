package org.muxplan.analysis.result;

import java.util.Optional;
import org.muxplan.queueing.SourceGroup;

/**
 * A part of a port's traffic in the planner's terms: all permanent sources of one class, or one
 * flow of calls that arrive at random.
 *
 * @param trafficClass the class's id
 * @param admittedFlow the id of the flow, if its calls arrive at random
 * @param sources the sources; the port's problem merges those of classes that send alike
 */
public record PortTraffic(
    String trafficClass, Optional<String> admittedFlow, SourceGroup sources) {}
