package org.muxplan.presentation.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.muxplan.model.Node;
import org.muxplan.presentation.scene.Box;
import org.muxplan.presentation.scene.Card;
import org.muxplan.presentation.scene.Point;

/** The one class that knows ELK. */
final class LayeredPlacement {
  private static final double BETWEEN_LAYERS = 132;
  private static final double BETWEEN_NODES = 48;
  private static final int MANY_NODES = 200;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private LayeredPlacement() {}

  /** The centre of each card, in the cards' order. */
  static List<Point> place(
      List<Card> cards, List<AutoLayout.Edge> edges, BooleanSupplier cancelled) {
    ElkNode graph = graph(cards.size());
    Map<Node, ElkNode> nodes = new LinkedHashMap<>();
    for (Card card : cards) {
      ElkNode node = ElkGraphUtil.createNode(graph);
      // The same room above the centre as below it keeps linked cards level with each other.
      node.setDimensions(
          card.extent().width(), 2 * (card.extent().bottom() - card.box().centre().y()));
      nodes.put(card.node(), node);
    }
    Map<Node, Integer> depths = depths(edges);
    Set<Set<Node>> joined = new HashSet<>();
    for (AutoLayout.Edge edge : edges) {
      Node from = edge.from().node();
      Node to = edge.to().node();
      if (joined.add(Set.of(from, to))) {
        boolean turn = edge.duplex() && depths.get(from) > depths.get(to);
        ElkGraphUtil.createSimpleEdge(nodes.get(turn ? to : from), nodes.get(turn ? from : to));
      }
    }
    new LayeredLayoutProvider().layout(graph, monitor(cancelled));
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    return nodes.values().stream()
        .map(node -> new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight()).centre())
        .toList();
  }

  private static ElkNode graph(int size) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(LayeredOptions.MERGE_EDGES, true);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, BETWEEN_LAYERS);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, BETWEEN_NODES);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, BETWEEN_NODES);
    graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 2 * BETWEEN_NODES);
    graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    graph.setProperty(LayeredOptions.THOROUGHNESS, size > MANY_NODES ? 1 : 7);
    return graph;
  }

  /**
   * Each node's hops from the first sender of its component. Duplex links have no direction of
   * their own; pointing them away from that node keeps a mesh as narrow as its diameter.
   */
  private static Map<Node, Integer> depths(List<AutoLayout.Edge> edges) {
    Map<Node, List<Node>> neighbours = new LinkedHashMap<>();
    for (AutoLayout.Edge edge : edges) {
      neighbours.computeIfAbsent(edge.from().node(), n -> new ArrayList<>()).add(edge.to().node());
      neighbours.computeIfAbsent(edge.to().node(), n -> new ArrayList<>()).add(edge.from().node());
    }
    Map<Node, Integer> depths = new HashMap<>();
    Deque<Node> waiting = new ArrayDeque<>();
    for (Node start : neighbours.keySet()) {
      if (depths.putIfAbsent(start, 0) == null) {
        waiting.add(start);
      }
      while (!waiting.isEmpty()) {
        Node node = waiting.remove();
        for (Node next : neighbours.get(node)) {
          if (depths.putIfAbsent(next, depths.get(node) + 1) == null) {
            waiting.add(next);
          }
        }
      }
    }
    return depths;
  }

  private static IElkProgressMonitor monitor(BooleanSupplier cancelled) {
    return new BasicProgressMonitor() {
      @Override
      public boolean isCanceled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
