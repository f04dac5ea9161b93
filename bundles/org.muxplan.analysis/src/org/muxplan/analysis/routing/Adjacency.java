package org.muxplan.analysis.routing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.muxplan.analysis.scenario.Scenario;

/** The arcs that leave each node, or those that reach it, in the order of their links' ids. */
final class Adjacency {

  private final int[] start;
  private final int[] arcs;
  private final int[] neighbours;

  private Adjacency(int nodes, int[] sortedArcs, IntUnaryOperator near, IntUnaryOperator far) {
    start = new int[nodes + 1];
    for (int arc : sortedArcs) {
      start[near.applyAsInt(arc) + 1]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    arcs = new int[sortedArcs.length];
    neighbours = new int[sortedArcs.length];
    int[] next = start.clone();
    for (int arc : sortedArcs) {
      int place = next[near.applyAsInt(arc)]++;
      arcs[place] = arc;
      neighbours[place] = far.applyAsInt(arc);
    }
  }

  /** Returns the arcs that join two nodes, in the order of their links' ids. */
  static int[] sortedArcs(Scenario scenario) {
    return IntStream.range(0, scenario.arcs())
        .filter(arc -> scenario.link(arc).joins() && scenario.tail(arc) != Scenario.NONE)
        .boxed()
        .sorted(Comparator.comparing(arc -> scenario.link(arc).id()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static Adjacency leaving(Scenario scenario, int[] sortedArcs) {
    return new Adjacency(scenario.nodes().size(), sortedArcs, scenario::tail, scenario::head);
  }

  static Adjacency reaching(Scenario scenario, int[] sortedArcs) {
    return new Adjacency(scenario.nodes().size(), sortedArcs, scenario::head, scenario::tail);
  }

  /** Returns the place of a node's first arc; that of the next node ends its arcs. */
  int start(int node) {
    return start[node];
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  int arc(int place) {
    return arcs[place];
  }

  int neighbour(int place) {
    return neighbours[place];
  }
}
