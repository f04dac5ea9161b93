package org.muxplan.queueing.network;

import java.util.List;
import org.muxplan.queueing.SourceGroup;

/**
 * Ports and the streams of cells that pass from one to the next.
 *
 * @param ports the queues
 * @param streams the traffic
 */
public record QueueNetwork(List<Port> ports, List<Stream> streams) {
  /** Copies the lists. */
  public QueueNetwork {
    ports = List.copyOf(ports);
    streams = List.copyOf(streams);
  }

  /**
   * A queue and its link.
   *
   * @param capacity the rate over all channels, in cells per second
   * @param channels the number of servers that share the capacity
   * @param buffer the waiting places; a link out of an endpoint, which loses nothing, has {@link
   *     Integer#MAX_VALUE}
   * @param delay the link's delay in seconds
   */
  public record Port(double capacity, int channels, int buffer, double delay) {}

  /**
   * One flow.
   *
   * @param sources what it sends
   * @param route the indices of the ports that it passes, in order
   */
  public record Stream(SourceGroup sources, List<Integer> route) {
    /** Copies the route. */
    public Stream {
      route = List.copyOf(route);
    }
  }
}
