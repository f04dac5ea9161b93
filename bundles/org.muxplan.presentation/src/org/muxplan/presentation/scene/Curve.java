package org.muxplan.presentation.scene;

import java.util.List;
import java.util.stream.IntStream;

/** A parabola from the edge of one box to the edge of another, aimed at their centres. */
final class Curve {
  private static final int SEGMENTS = 16;
  private static final int HALVINGS = 14;
  private static final double CLEARANCE = 2;

  private final Point start;
  private final Point control;
  private final Point end;
  private final boolean straight;
  private final double first;
  private final double last;

  /** A curve whose middle lies {@code bow} to the right of the straight way. */
  Curve(Card from, Card to, double bow) {
    start = from.box().centre();
    end = to.box().centre();
    straight = bow == 0;
    Point side = side(start, end);
    control = start.towards(end, 0.5).plus(2 * bow * side.x(), 2 * bow * side.y());
    first = exit(from, 0, 1);
    last = Math.max(first, exit(to, 1, 0));
  }

  /** The unit vector to the right of the way from one point to another. */
  static Point side(Point from, Point to) {
    double length = from.distanceTo(to);
    return length == 0
        ? new Point(0, 1)
        : new Point((from.y() - to.y()) / length, (to.x() - from.x()) / length);
  }

  /** The point a share of the way along the part between the boxes. */
  Point at(double share) {
    return onParabola(first + (last - first) * share);
  }

  List<Point> path() {
    int segments = straight ? 1 : SEGMENTS;
    return IntStream.rangeClosed(0, segments).mapToObj(i -> at((double) i / segments)).toList();
  }

  private Point onParabola(double t) {
    return start.towards(control, t).towards(control.towards(end, t), t);
  }

  /** Where the parabola leaves a card, or its tags if it runs into them. */
  private double exit(Card card, double inside, double outside) {
    Box box = card.box().grown(CLEARANCE);
    double edge = exit(box, inside, outside);
    boolean below = !card.tags().isEmpty() && onParabola(edge).y() > card.box().bottom();
    return below ? exit(card.extent().grown(CLEARANCE), edge, outside) : edge;
  }

  private double exit(Box box, double from, double to) {
    double inside = from;
    double outside = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (box.contains(onParabola(middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
