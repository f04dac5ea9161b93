package org.muxplan.presentation.scene;

/** A point of a scene. One unit is one pixel at full size, and y grows downwards. */
public record Point(double x, double y) {
  /** The point so far to the right and down. */
  public Point plus(double right, double down) {
    return new Point(x + right, y + down);
  }

  /** The distance to another point. */
  public double distanceTo(Point other) {
    double across = other.x - x;
    double down = other.y - y;
    return Math.sqrt(across * across + down * down);
  }

  /** The point a share of the way to another. */
  public Point towards(Point other, double share) {
    return plus((other.x - x) * share, (other.y - y) * share);
  }
}
