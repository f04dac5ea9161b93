package org.muxplan.solver.simulation;

import java.util.Arrays;

/** The cells on their way to a port, earliest first. Holds primitives, to make no garbage. */
final class CellHeap {
  private static final int FIRST_SIZE = 256;

  private double[] times = new double[FIRST_SIZE];
  private long[] cells = new long[FIRST_SIZE];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  double firstTime() {
    return times[0];
  }

  long firstCell() {
    return cells[0];
  }

  void add(double time, long cell) {
    if (size == times.length) {
      times = Arrays.copyOf(times, 2 * size);
      cells = Arrays.copyOf(cells, 2 * size);
    }
    int at = size++;
    for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
      put(at, times[(at - 1) / 2], cells[(at - 1) / 2]);
    }
    put(at, time, cell);
  }

  void removeFirst() {
    size--;
    replaceFirst(times[size], cells[size]);
  }

  void replaceFirst(double time, long cell) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && times[child + 1] < times[child]) {
        child++;
      }
      if (times[child] >= time) {
        break;
      }
      put(at, times[child], cells[child]);
      at = child;
    }
    put(at, time, cell);
  }

  private void put(int at, double time, long cell) {
    times[at] = time;
    cells[at] = cell;
  }
}
