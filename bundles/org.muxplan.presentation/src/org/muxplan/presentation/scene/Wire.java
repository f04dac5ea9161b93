package org.muxplan.presentation.scene;

import java.util.List;
import org.muxplan.model.Link;
import org.muxplan.presentation.Labels;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.State;

/**
 * The picture of a link.
 *
 * @param link the link
 * @param caption what its label says
 * @param path the line, from the edge of the sending node to that of the receiving one
 * @param label where the label is
 * @param extent a box around the line and the label
 */
public record Wire(Link link, Caption caption, List<Point> path, Box label, Box extent) {
  /** The capacity, the load (empty if unknown) and the state of a link. */
  public record Caption(String capacity, String load, State state, boolean duplex) {
    static final double LINE = 14;
    static final double ICON = 15;

    static Caption of(Link link, Readings readings) {
      String load = readings.load(link);
      return new Caption(
          Labels.capacity(link),
          load.isEmpty() ? "" : "load " + load,
          readings.state(link),
          link.isDuplex());
    }

    boolean hasIcon() {
      return state.compareTo(State.MET) > 0;
    }

    double width() {
      Surface.Lettering small = Surface.Lettering.SMALL;
      return Math.max(small.estimate(capacity), small.estimate(load) + (hasIcon() ? ICON : 0)) + 8;
    }

    double height() {
      return (load.isEmpty() && !hasIcon() ? 1 : 2) * LINE + 4;
    }
  }

  /** The distance from a point to the line. */
  public double distanceTo(Point point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < path.size(); i++) {
      Point a = path.get(i - 1);
      Point b = path.get(i);
      double along = (point.x() - a.x()) * (b.x() - a.x()) + (point.y() - a.y()) * (b.y() - a.y());
      double share = along / Math.max(1e-9, Math.pow(a.distanceTo(b), 2));
      least = Math.min(least, point.distanceTo(a.towards(b, Math.max(0, Math.min(1, share)))));
    }
    return least;
  }
}
