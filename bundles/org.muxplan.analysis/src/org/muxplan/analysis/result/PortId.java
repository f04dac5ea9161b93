package org.muxplan.analysis.result;

/**
 * Names an output port. A duplex link has one at each multiplexer that it joins.
 *
 * @param multiplexer the id of the multiplexer that holds the queue
 * @param link the id of the link that the queue sends on
 */
public record PortId(String multiplexer, String link) {}
