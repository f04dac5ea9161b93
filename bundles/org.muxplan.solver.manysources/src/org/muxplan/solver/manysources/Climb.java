package org.muxplan.solver.manysources;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * All the ways in which the fluid can climb a height: an integral over the time that it takes.
 *
 * <p>Looking back from any instant, the level is above x if arrivals less service reach x before
 * they fall to x − S, and fluid is being lost if they reach S before they fall to zero. The density
 * of the arrivals comes from a {@link Saddle}, the weight of each climb from its {@link Bridge}.
 */
final class Climb {
  private static final double STEP = 0.5;
  private static final double NEGLIGIBLE = 12;
  private static final double NEAREST_TO_QUICKEST = 1e-4;
  private static final double UNDERFLOW = 760;
  private static final int MOST_POINTS = 200;

  /** One duration; its logarithmic density includes the grid's stretch. */
  record Point(Saddle saddle, Bridge bridge, double exponent, double logDensity) {}

  private final Traffic traffic;
  private final double height;
  private final double buffer;
  private final int direction;
  private final double quickest;
  private final Deque<Point> points = new ArrayDeque<>();
  private double best = Double.NEGATIVE_INFINITY;

  /** Scans the climbs of cells (direction 1) or of free places (−1) in a buffer. */
  Climb(Traffic traffic, double height, double buffer, int direction) {
    this.traffic = traffic;
    this.height = height;
    this.buffer = buffer;
    this.direction = direction;
    double topSpeed = traffic.topSpeed(direction);
    quickest = height / topSpeed;
    if (topSpeed > 1e-12 * traffic.capacity() && traffic.deviation() > 0) {
      double drift = Math.max(0, direction * (traffic.mean() - traffic.capacity()));
      double first = height / (drift + 4 * traffic.deviation() + traffic.fastestPeak());
      scanLonger(first);
      scanShorter(first);
    }
  }

  private void scanLonger(double first) {
    double longest = 100 * traffic.longestScale();
    for (int i = 0; i < MOST_POINTS; i++) {
      Optional<Point> found = solve(first * Math.exp(i * STEP), points.peekLast());
      if (found.isEmpty()) {
        if (points.isEmpty()) {
          continue;
        }
        return;
      }
      Point point = found.get();
      points.addLast(point);
      // By convexity, and since longer windows vary less, no later exponent is below this one.
      double floor = point.exponent() - Math.abs(point.saddle().tilt()) * height;
      double prospect = logWeighted(point) + point.exponent() - floor;
      boolean settled = point.saddle().slots() > longest && direction * point.saddle().tilt() < 0;
      if (point.bridge().outgrows(buffer)
          || direction * point.saddle().tilt() > 0
              && (floor > UNDERFLOW || prospect < best - NEGLIGIBLE)
          || settled && logWeighted(point) < best - NEGLIGIBLE) {
        return;
      }
    }
  }

  private void scanShorter(double first) {
    double delay = first;
    while (!points.isEmpty()
        && logWeighted(points.peekFirst()) > Math.max(best - NEGLIGIBLE, -UNDERFLOW)
        && delay > NEAREST_TO_QUICKEST * quickest) {
      delay = (points.peekFirst().saddle().slots() - quickest) * Math.exp(-STEP);
      Optional<Point> found = solve(delay, points.peekFirst());
      if (found.isEmpty()) {
        return;
      }
      points.addFirst(found.get());
    }
  }

  /** The grid is even in the logarithm of the delay beyond the quickest possible climb. */
  private Optional<Point> solve(double delay, Point near) {
    double slots = quickest + delay;
    double cells = traffic.capacity() * slots + direction * height;
    double tilt = 0;
    double deviation = traffic.deviation() * slots;
    if (near != null) {
      double stretch = slots / near.saddle().slots();
      tilt = near.saddle().tilt() / Math.sqrt(stretch);
      deviation = near.saddle().deviation() * Math.sqrt(stretch);
    }
    return Saddle.solve(traffic, slots, cells, tilt, deviation)
        .map(
            saddle -> {
              double exponent = saddle.exponent(cells);
              double stretch = STEP * delay / (Math.sqrt(2 * Math.PI) * saddle.deviation());
              Bridge bridge = new Bridge(traffic, saddle, height, direction);
              Point point = new Point(saddle, bridge, exponent, Math.log(stretch) - exponent);
              best = Math.max(best, point.logDensity() + LogCurve.logOf(bridge.tailWeight(buffer)));
              return point;
            });
  }

  private static double logWeighted(Point point) {
    return point.logDensity() + Math.log(point.bridge().typicalSpeed());
  }

  /** Returns the cells lost per slot, if the height is the whole buffer. */
  double lossRate() {
    return integrate(Bridge::lossWeight);
  }

  /** Returns the probability that the level is above the height. */
  double probability() {
    return Math.min(1, integrate(bridge -> bridge.tailWeight(buffer)));
  }

  private double integrate(ToDoubleFunction<Bridge> weight) {
    return LogCurve.integrate(logs(weight));
  }

  private double[] logs(ToDoubleFunction<Bridge> weight) {
    return points.stream()
        .mapToDouble(p -> p.logDensity() + LogCurve.logOf(weight.applyAsDouble(p.bridge())))
        .toArray();
  }

  /** Returns the typical climb among those that lose fluid, if there are any. */
  Optional<Point> typicalLoss() {
    return typical(Bridge::lossWeight);
  }

  /** Returns the typical climb among those that pass the height, if there are any. */
  Optional<Point> typicalPassage() {
    return typical(bridge -> bridge.tailWeight(buffer));
  }

  private Optional<Point> typical(ToDoubleFunction<Bridge> weight) {
    double[] logs = logs(weight);
    double top = Arrays.stream(logs).max().orElse(LogCurve.ZERO);
    if (top < -UNDERFLOW) {
      return Optional.empty();
    }
    double total = 0;
    double place = 0;
    for (int i = 0; i < logs.length; i++) {
      total += Math.exp(logs[i] - top);
      place += Math.exp(logs[i] - top) * i;
    }
    int index = (int) Math.round(place / total);
    Point near = new ArrayList<>(points).get(index);
    return solve(
        (near.saddle().slots() - quickest) * Math.exp((place / total - index) * STEP), near);
  }
}
