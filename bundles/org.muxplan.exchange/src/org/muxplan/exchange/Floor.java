package org.muxplan.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps track of where nodes stand, and finds the nearest place where another one fits. */
final class Floor {
  /** The room that a node with its figures needs, gap included. */
  static final double WIDTH = 240;

  static final double HEIGHT = 140;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final double SPIRAL_STEP = 0.3;
  private static final int NEAR_TRIES = 200;

  private final Map<Tile, List<Spot>> standing = new HashMap<>();
  private final Map<Tile, Integer> searched = new HashMap<>();

  private record Tile(long column, long row) {
    static Tile at(Spot spot) {
      return new Tile((long) Math.floor(spot.x() / WIDTH), (long) Math.floor(spot.y() / HEIGHT));
    }
  }

  void occupy(Spot spot) {
    standing.computeIfAbsent(Tile.at(spot), tile -> new ArrayList<>(1)).add(spot);
  }

  /** Takes the first free place on a spiral around the wanted one. */
  Spot take(Spot wanted) {
    Tile start = Tile.at(wanted);
    int step = searched.getOrDefault(start, 0);
    Spot spot = onSpiral(wanted, step);
    while (!isFree(spot)) {
      // Strides grow in a crowd, so that the search stays short however many nodes it has.
      step += 1 + step / NEAR_TRIES;
      spot = onSpiral(wanted, step);
    }
    searched.put(start, step < NEAR_TRIES ? 0 : step - step / 8);
    occupy(spot);
    return spot;
  }

  private static Spot onSpiral(Spot centre, int step) {
    double radius = SPIRAL_STEP * Math.sqrt(step);
    return new Spot(
        Math.rint(centre.x() + radius * WIDTH * StrictMath.cos(step * GOLDEN_ANGLE)),
        Math.rint(centre.y() + radius * HEIGHT * StrictMath.sin(step * GOLDEN_ANGLE)));
  }

  private boolean isFree(Spot spot) {
    Tile tile = Tile.at(spot);
    for (long column = tile.column() - 1; column <= tile.column() + 1; column++) {
      for (long row = tile.row() - 1; row <= tile.row() + 1; row++) {
        for (Spot other : standing.getOrDefault(new Tile(column, row), List.of())) {
          if (Math.abs(other.x() - spot.x()) < WIDTH && Math.abs(other.y() - spot.y()) < HEIGHT) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
