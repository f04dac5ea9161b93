package org.muxplan.analysis.result;

import java.util.OptionalDouble;

/**
 * A link's figures in its worse direction, also where that leaves an endpoint.
 *
 * @param id the link's id
 * @param from the id of the node that it leaves, or empty if it names none
 * @param to the id of the node that it reaches, or empty if it names none
 * @param capacity in bit/s
 * @param load the offered rate over the capacity
 * @param requiredCapacity in bit/s: what its ports need, and an endpoint's mean rate
 */
public record LinkResult(
    String id,
    String from,
    String to,
    OptionalDouble capacity,
    OptionalDouble load,
    OptionalDouble requiredCapacity) {}
