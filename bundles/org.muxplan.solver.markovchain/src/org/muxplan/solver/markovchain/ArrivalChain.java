package org.muxplan.solver.markovchain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.ChannelRateSources;
import org.muxplan.queueing.numerics.Gth;
import org.muxplan.queueing.numerics.Occupancies;

/**
 * A Markov chain whose state fixes the number of cells that arrive in a slot.
 *
 * @param moves the transition probabilities from slot to slot
 * @param arrivals the cells that arrive in each state
 * @param law the stationary law under which the sources are independent
 */
record ArrivalChain(double[][] moves, int[] arrivals, double[] law) {
  /** Returns the chain of all sources; a state counts each class's sources in each phase. */
  static ArrivalChain of(QueueProblem problem, Progress progress) {
    ArrivalChain chain = steady((int) ChannelRateSources.alwaysOn(problem));
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      ArrivalChain one = single((Source.OnOff) group.source(), progress);
      chain = chain.beside(one.copies(group.count(), progress));
    }
    return chain;
  }

  private static ArrivalChain steady(int arrivals) {
    return new ArrivalChain(new double[][] {{1}}, new int[] {arrivals}, new double[] {1});
  }

  private static ArrivalChain blank(int size) {
    return new ArrivalChain(new double[size][size], new int[size], new double[size]);
  }

  private static ArrivalChain single(Source.OnOff source, Progress progress) {
    PhaseType on = PhaseType.of(source.on());
    PhaseType off = PhaseType.of(source.off());
    ArrivalChain chain = blank(on.size() + off.size());
    chain.insert(on, 0, off, on.size());
    chain.insert(off, on.size(), on, 0);
    Arrays.fill(chain.arrivals, 0, on.size(), 1);
    double[][] scratch = Arrays.stream(chain.moves).map(double[]::clone).toArray(double[][]::new);
    return new ArrivalChain(chain.moves, chain.arrivals, Gth.stationary(scratch, progress));
  }

  private void insert(PhaseType period, int first, PhaseType next, int nextFirst) {
    for (int i = 0; i < period.size(); i++) {
      System.arraycopy(period.moves()[i], 0, moves[first + i], first, period.size());
      for (int j = 0; j < next.size(); j++) {
        moves[first + i][nextFirst + j] = period.end()[i] * next.start()[j];
      }
    }
  }

  int size() {
    return arrivals.length;
  }

  /** Counts independent copies of this chain, adding one copy at a time. */
  private ArrivalChain copies(int count, Progress progress) {
    if (count == 1) {
      return this;
    }
    ArrivalChain chain = steady(0);
    Occupancies fewer = new Occupancies(0, size());
    for (int n = 1; n <= count; n++) {
      Occupancies more = new Occupancies(n, size());
      chain = addTo(chain, joined(fewer, more), more.size(), progress);
      fewer = more;
    }
    return chain;
  }

  /** Returns, by state and phase, the state that one more source in that phase leads to. */
  private int[][] joined(Occupancies fewer, Occupancies more) {
    int[][] joined = new int[fewer.size()][size()];
    for (int state = 0; state < fewer.size(); state++) {
      int[] counts = fewer.get(state);
      for (int phase = 0; phase < size(); phase++) {
        counts[phase]++;
        joined[state][phase] = more.indexOf(counts);
        counts[phase]--;
      }
    }
    return joined;
  }

  private ArrivalChain addTo(ArrivalChain others, int[][] joined, int states, Progress progress) {
    ArrivalChain sum = blank(states);
    boolean[] done = new boolean[states];
    for (int state = 0; state < others.size(); state++) {
      progress.checkCancelled();
      for (int phase = 0; phase < size(); phase++) {
        int from = joined[state][phase];
        sum.law[from] += others.law[state] * law[phase];
        if (!done[from]) {
          done[from] = true;
          sum.arrivals[from] = others.arrivals[state] + arrivals[phase];
          spread(others.moves[state], moves[phase], joined, sum.moves[from]);
        }
      }
    }
    return sum;
  }

  private static void spread(double[] others, double[] own, int[][] joined, double[] row) {
    for (int phase = 0; phase < own.length; phase++) {
      if (own[phase] > 0) {
        for (int state = 0; state < others.length; state++) {
          row[joined[state][phase]] += others[state] * own[phase];
        }
      }
    }
  }

  /** Returns the Kronecker product with an independent chain. */
  private ArrivalChain beside(ArrivalChain other) {
    int width = other.size();
    ArrivalChain both = blank(size() * width);
    for (int from = 0; from < both.size(); from++) {
      both.arrivals[from] = arrivals[from / width] + other.arrivals[from % width];
      both.law[from] = law[from / width] * other.law[from % width];
      for (int to = 0; to < size(); to++) {
        for (int j = 0; j < width; j++) {
          both.moves[from][to * width + j] = moves[from / width][to] * other.moves[from % width][j];
        }
      }
    }
    return both;
  }

  /**
   * Splits the states into sets that never meet. There are several when sources repeat themselves
   * in whole cycles, because they then keep their offsets from one another for ever.
   */
  List<int[]> closedSets() {
    List<int[]> sets = new ArrayList<>();
    boolean[] seen = new boolean[size()];
    for (int first = 0; first < size(); first++) {
      if (!seen[first]) {
        sets.add(connectedTo(first, seen));
      }
    }
    return sets;
  }

  private int[] connectedTo(int first, boolean[] seen) {
    int[] found = new int[size()];
    int count = 0;
    found[count++] = first;
    seen[first] = true;
    for (int i = 0; i < count; i++) {
      for (int other = 0; other < size(); other++) {
        if (!seen[other] && (moves[found[i]][other] > 0 || moves[other][found[i]] > 0)) {
          seen[other] = true;
          found[count++] = other;
        }
      }
    }
    return IntStream.of(found).limit(count).sorted().toArray();
  }
}
