package org.muxplan.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muxplan.model.Link;
import org.muxplan.model.Network;
import org.muxplan.model.Node;

/** The parts of a network that links join, whatever their direction. */
final class Components {
  private final Map<Node, List<Node>> neighbours = new HashMap<>();
  private final Map<Node, List<Node>> partOf = new HashMap<>();
  private final List<List<Node>> parts = new ArrayList<>();

  Components(Network network) {
    for (Link link : network.getLinks()) {
      if (link.getFrom() != null && link.getTo() != null) {
        neighbours.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link.getTo());
        neighbours.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link.getFrom());
      }
    }
    for (Node node : Nodes.all(network)) {
      if (!partOf.containsKey(node)) {
        List<Node> part = List.copyOf(hopsFrom(List.of(node)).keySet());
        part.forEach(member -> partOf.put(member, part));
        parts.add(part);
      }
    }
  }

  List<List<Node>> parts() {
    return parts;
  }

  boolean joined(Node one, Node other) {
    return partOf.get(one) == partOf.get(other);
  }

  List<Node> neighbours(Node node) {
    return neighbours.getOrDefault(node, List.of());
  }

  /** The nodes that can be reached from any of the starts, nearest first, with their distance. */
  Map<Node, Integer> hopsFrom(List<Node> starts) {
    Map<Node, Integer> hops = new LinkedHashMap<>();
    starts.forEach(start -> hops.put(start, 0));
    Deque<Node> queue = new ArrayDeque<>(starts);
    while (!queue.isEmpty()) {
      Node node = queue.poll();
      for (Node next : neighbours(node)) {
        if (hops.putIfAbsent(next, hops.get(node) + 1) == null) {
          queue.add(next);
        }
      }
    }
    return hops;
  }
}
