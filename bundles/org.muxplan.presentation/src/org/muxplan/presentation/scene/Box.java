package org.muxplan.presentation.scene;

/** An upright rectangle of a scene. */
public record Box(double left, double top, double width, double height) {
  /** The box of the given size around a centre. */
  public static Box around(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  /** The box with two opposite corners. */
  public static Box between(Point one, Point other) {
    return new Box(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.abs(one.x() - other.x()),
        Math.abs(one.y() - other.y()));
  }

  /** The x of the right edge. */
  public double right() {
    return left + width;
  }

  /** The y of the lower edge. */
  public double bottom() {
    return top + height;
  }

  /** The middle. */
  public Point centre() {
    return new Point(left + width / 2, top + height / 2);
  }

  /** Where the way from the middle to a point outside crosses the edge. */
  public Point edgeTowards(Point outside) {
    Point centre = centre();
    double across = width / 2 / Math.abs(outside.x() - centre.x());
    double down = height / 2 / Math.abs(outside.y() - centre.y());
    return centre.towards(outside, Math.min(across, down));
  }

  /** This box with a margin on every side. */
  public Box grown(double margin) {
    return new Box(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  /** This box so far to the right and down. */
  public Box moved(double right, double down) {
    return new Box(left + right, top + down, width, height);
  }

  /** The least box that holds this one and another. */
  public Box union(Box other) {
    return between(
        new Point(Math.min(left, other.left), Math.min(top, other.top)),
        new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
  }

  /** Whether a point is inside or on the edge. */
  public boolean contains(Point point) {
    return point.x() >= left && point.x() <= right() && point.y() >= top && point.y() <= bottom();
  }

  /** Whether another box lies wholly inside. */
  public boolean contains(Box other) {
    return other.left >= left
        && other.right() <= right()
        && other.top >= top
        && other.bottom() <= bottom();
  }

  /** Whether the boxes share a point. */
  public boolean touches(Box other) {
    return other.left <= right()
        && other.right() >= left
        && other.top <= bottom()
        && other.bottom() >= top;
  }
}
