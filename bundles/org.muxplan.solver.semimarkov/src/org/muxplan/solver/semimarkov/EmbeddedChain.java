package org.muxplan.solver.semimarkov;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.numerics.Gth;
import org.muxplan.solver.semimarkov.Superposition.Move;
import org.muxplan.solver.semimarkov.Superposition.State;

/**
 * The stationary law of the backlog and the superposition's state just after a switch (section 3).
 *
 * <p>The backlog alternates between a rising and a falling {@link Run}. Only the chain of the
 * entries to one of the two is solved as a whole: the one with fewer states, which leaves the
 * states that keep the backlog level to the other. All other states follow from those entries.
 */
final class EmbeddedChain {
  private final Run out;
  private final Run back;
  private final boolean outRises;
  private final int[] entries;
  private final int[] turns;
  private final int end;
  private final Progress progress;

  private EmbeddedChain(Run out, Run back, boolean outRises, int end, Progress progress) {
    this.out = out;
    this.back = back;
    this.outRises = outRises;
    this.end = end;
    this.progress = progress;
    entries = back.exits();
    turns = out.exits();
  }

  /** Returns weights in proportion to the stationary law, by state and backlog. */
  static double[][] stationary(QueueProblem problem, List<State> states, Progress progress) {
    double[] law = sourceLaw(states, progress);
    IntPredicate rises = state -> states.get(state).arrivals() > problem.channels();
    IntPredicate falls = state -> states.get(state).arrivals() < problem.channels();
    int rising = recurrent(law, rises).length;
    int falling = recurrent(law, falls).length;
    if (rising == 0 || falling == 0) {
      double[][] weights = new double[law.length][problem.buffer() + 1];
      for (int state = 0; state < law.length; state++) {
        weights[state][rising == 0 ? 0 : problem.buffer()] = law[state];
      }
      return weights;
    }
    IntPredicate fewer = rising < falling ? rises : falls;
    Run out = new Run(problem, states, recurrent(law, fewer), progress);
    Run back = new Run(problem, states, recurrent(law, fewer.negate()), progress);
    return new EmbeddedChain(out, back, rising < falling, problem.buffer(), progress).solve(fewer);
  }

  private static double[] sourceLaw(List<State> states, Progress progress) {
    double[][] moves = new double[states.size()][states.size()];
    for (int state = 0; state < moves.length; state++) {
      for (Move move : states.get(state).moves()) {
        moves[state][move.target()] = move.probability();
      }
    }
    return Gth.stationary(moves, progress);
  }

  private static int[] recurrent(double[] law, IntPredicate test) {
    return IntStream.range(0, law.length).filter(state -> law[state] > 0).filter(test).toArray();
  }

  private double[][] solve(IntPredicate isOut) {
    double[] law = Gth.stationary(roundTrips(), progress);
    double[][] outward = out.emptyFlow();
    for (int entry = 0; entry < entries.length; entry++) {
      for (int position = 0; position <= end; position++) {
        outward[entries[entry]][position] = law[index(entry, position)];
      }
    }
    out.follow(outward);
    double[][] homeward = back.emptyFlow();
    for (int turn : turns) {
      homeward[turn] = reversed(outward[turn]);
    }
    back.follow(homeward);
    double[][] byBacklog = new double[outward.length][];
    for (int state = 0; state < byBacklog.length; state++) {
      double[] visits = isOut.test(state) ? outward[state] : homeward[state];
      byBacklog[state] = isOut.test(state) == outRises ? visits : reversed(visits);
    }
    return byBacklog;
  }

  /** Numbers the fullest buffer first: of several closed classes, elimination finds the last. */
  private int index(int entry, int position) {
    return (outRises ? end - position : position) * entries.length + entry;
  }

  /** Returns the transition matrix from one entry to the next. */
  private double[][] roundTrips() {
    int size = entries.length * (end + 1);
    double[][][] outward = new double[entries.length][turns.length][];
    for (int entry = 0; entry < entries.length; entry++) {
      double[][] flow = out.from(entries[entry]);
      for (int turn = 0; turn < turns.length; turn++) {
        outward[entry][turn] = flow[turns[turn]];
      }
    }
    double[][] matrix = new double[size][size];
    for (int turn = 0; turn < turns.length; turn++) {
      progress.report(0.6 * turn / turns.length);
      double[][] homeward = waysBack(turns[turn], size);
      for (int entry = 0; entry < entries.length; entry++) {
        for (int position = 0; position <= end; position++) {
          progress.checkCancelled();
          addTrips(outward[entry][turn], position, homeward, matrix[index(entry, position)]);
        }
      }
    }
    return matrix;
  }

  /** Returns the law of the next entry, for each position of the outward run at which it turns. */
  private double[][] waysBack(int turn, int size) {
    double[][] flow = back.from(turn);
    double[][] ways = new double[end + 1][size];
    for (int position = 0; position <= end; position++) {
      for (int entry = 0; entry < entries.length; entry++) {
        for (int distance = 0; distance <= end; distance++) {
          int next = index(entry, Math.max(0, position - distance));
          ways[position][next] += flow[entries[entry]][distance];
        }
      }
    }
    return ways;
  }

  private void addTrips(double[] distances, int position, double[][] homeward, double[] row) {
    double toTheEnd = 0;
    for (int distance = 0; distance <= end; distance++) {
      if (position + distance >= end) {
        toTheEnd += distances[distance];
      } else {
        add(distances[distance], homeward[position + distance], row);
      }
    }
    add(toTheEnd, homeward[end], row);
  }

  private static void add(double weight, double[] terms, double[] sums) {
    if (weight > 0) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] += weight * terms[j];
      }
    }
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }
}
