package org.muxplan.presentation.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The boxes that are taken, kept in a hashed grid so that a look-up does not visit them all. */
final class Occupancy {
  private static final double CELL = 256;
  private static final int MOST_CELLS = 4;

  private final Map<Long, List<Box>> cells = new HashMap<>();

  void add(Box box) {
    for (long key : keys(box)) {
      cells.computeIfAbsent(key, k -> new ArrayList<>(4)).add(box);
    }
  }

  boolean isFree(Box box) {
    for (long key : keys(box)) {
      for (Box taken : cells.getOrDefault(key, List.of())) {
        if (taken.touches(box)) {
          return false;
        }
      }
    }
    return true;
  }

  private static long[] keys(Box box) {
    long left = cell(box.left());
    long top = cell(box.top());
    int columns = (int) Math.min(MOST_CELLS, cell(box.right()) - left + 1);
    int rows = (int) Math.min(MOST_CELLS, cell(box.bottom()) - top + 1);
    long[] keys = new long[columns * rows];
    Arrays.setAll(keys, i -> (left + i % columns) * 1_000_003 + top + i / columns);
    return keys;
  }

  private static long cell(double coordinate) {
    return (int) Math.floor(coordinate / CELL);
  }
}
