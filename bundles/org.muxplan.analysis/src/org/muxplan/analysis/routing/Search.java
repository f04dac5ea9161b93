package org.muxplan.analysis.routing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.muxplan.analysis.scenario.Scenario;

/**
 * A breadth-first search that grows one level at a time and passes through multiplexers only. It
 * finds the nodes of a level in the order of the link ids on their paths from the root.
 */
final class Search {

  private final Adjacency adjacency;
  private final boolean[] forwards;
  private final int[] found;
  private final int[] rank;
  private final int[] depth;
  private final int[] arrival;
  private int size;
  private int levelStart;
  private long levelArcs;

  Search(Adjacency adjacency, boolean[] forwards) {
    this.adjacency = adjacency;
    this.forwards = forwards;
    found = new int[forwards.length];
    rank = new int[forwards.length];
    depth = new int[forwards.length];
    arrival = new int[forwards.length];
  }

  /** Forgets everything, in constant time, and starts at a node. */
  void restart(int root) {
    size = 0;
    levelStart = 0;
    add(root, 0, Scenario.NONE);
    levelArcs = adjacency.degree(root);
  }

  boolean has(int node) {
    return rank[node] < size && found[rank[node]] == node;
  }

  /** Tells whether a path may go on from a node that was found. */
  boolean passes(int node) {
    return forwards[node] || node == found[0];
  }

  /** Returns how many nodes were found before this one. */
  int rank(int node) {
    return rank[node];
  }

  int depth(int node) {
    return depth[node];
  }

  /** Returns the arc over which a node was found. */
  int arrival(int node) {
    return arrival[node];
  }

  /** Returns the number of arcs that the next level takes; 0 if the search is exhausted. */
  long cost() {
    return levelArcs;
  }

  /** Finds the next level. */
  void grow() {
    int levelEnd = size;
    levelArcs = 0;
    for (int i = levelStart; i < levelEnd; i++) {
      if (passes(found[i])) {
        visitNeighbours(found[i]);
      }
    }
    levelStart = levelEnd;
  }

  /** Returns the nodes of the last level. */
  IntStream level() {
    return Arrays.stream(found, levelStart, size);
  }

  private void visitNeighbours(int node) {
    for (int place = adjacency.start(node); place < adjacency.start(node + 1); place++) {
      int next = adjacency.neighbour(place);
      if (!has(next)) {
        add(next, depth[node] + 1, adjacency.arc(place));
        levelArcs += forwards[next] ? adjacency.degree(next) : 0;
      }
    }
  }

  private void add(int node, int nodeDepth, int arc) {
    rank[node] = size;
    found[size++] = node;
    depth[node] = nodeDepth;
    arrival[node] = arc;
  }
}
