package org.muxplan.exchange;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.muxplan.model.Node;

/** Maps a file's coordinates to the diagram: north up, true in shape, with room for every node. */
final class Projection {
  /** The share of the map that nodes cover, if they were spread evenly. */
  private static final double DENSITY = 0.2;

  /** The share of nodes that should have a node-sized tile of the map to themselves. */
  private static final double UNCROWDED = 0.9;

  private static final double MOST_WIDENING = 2;

  private Projection() {}

  /** The place of each node that has a usable position, with the top left corner at the origin. */
  static Map<Node, Spot> of(Map<Node, Draft.Position> positions) {
    Map<Node, Draft.Position> usable = new LinkedHashMap<>(positions);
    usable.values().removeIf(position -> position == null || !isPossible(position));
    boolean geographic = usable.values().stream().anyMatch(Draft.Position::geographic);
    usable.values().removeIf(position -> position.geographic() != geographic);
    Map<Node, Spot> spots = new LinkedHashMap<>();
    if (usable.isEmpty()) {
      return spots;
    }
    double west = westernEdge(usable.values());
    double latitude = usable.values().stream().mapToDouble(Draft.Position::y).average().orElse(0);
    double narrowing = Math.max(0.2, Math.cos(Math.toRadians(latitude)));
    usable.forEach(
        (node, at) ->
            spots.put(
                node,
                geographic
                    ? new Spot(eastOf(west, at.x()) * narrowing, -at.y())
                    : new Spot(at.x(), at.y())));
    return scaled(spots);
  }

  private static boolean isPossible(Draft.Position at) {
    return at.geographic()
        ? Math.abs(at.x()) <= 360 && Math.abs(at.y()) <= 90
        : Math.abs(at.x()) < 1e15 && Math.abs(at.y()) < 1e15;
  }

  /**
   * The longitude east of the widest empty stretch, so that a Pacific network is not torn apart.
   */
  private static double westernEdge(Collection<Draft.Position> positions) {
    double[] sorted = positions.stream().mapToDouble(at -> eastOf(-180, at.x())).sorted().toArray();
    double edge = sorted[0];
    // The usual map is kept unless another cut is clearly better.
    double widest = 2 * (sorted[0] + 360 - sorted[sorted.length - 1]);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] - sorted[i - 1] > widest) {
        widest = sorted[i] - sorted[i - 1];
        edge = sorted[i];
      }
    }
    return edge - 180 - widest / 4;
  }

  private static double eastOf(double west, double longitude) {
    return ((longitude - west) % 360 + 360) % 360;
  }

  /** Enlarges a map with crowded regions, where moving nodes apart would tangle their links. */
  private static double widened(Set<Spot> spots, double even) {
    double scale = even;
    while (scale < even * MOST_WIDENING && tilesUsed(spots, scale) < UNCROWDED * spots.size()) {
      scale *= 1.1;
    }
    return scale;
  }

  private static long tilesUsed(Set<Spot> spots, double scale) {
    return spots.stream()
        .map(
            at ->
                new Spot(
                    Math.floor(at.x() * scale / Floor.WIDTH),
                    Math.floor(at.y() * scale / Floor.HEIGHT)))
        .distinct()
        .count();
  }

  private static Map<Node, Spot> scaled(Map<Node, Spot> spots) {
    DoubleSummaryStatistics xs = spots.values().stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics ys = spots.values().stream().mapToDouble(Spot::y).summaryStatistics();
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double longer = Math.max(Math.max(width, height), 1e-9);
    double area = longer * Math.max(Math.min(width, height), longer / 4);
    double even = Math.sqrt(spots.size() * Floor.WIDTH * Floor.HEIGHT / DENSITY / area);
    double scale = widened(new HashSet<>(spots.values()), even);
    spots.replaceAll(
        (node, at) -> new Spot((at.x() - xs.getMin()) * scale, (at.y() - ys.getMin()) * scale));
    return spots;
  }
}
