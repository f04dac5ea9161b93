package org.muxplan.measurement;

/**
 * The packets of a capture that share a protocol, addresses, ports and a direction.
 *
 * @param name such as {@code udp 10.0.0.1:5000 > 10.0.0.2:2006}; picks the flow in {@link
 *     FitOptions}
 */
public record CapturedFlow(String name, long packets, long bytes) {}
