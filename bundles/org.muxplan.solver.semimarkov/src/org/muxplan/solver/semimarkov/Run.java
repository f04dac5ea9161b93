package org.muxplan.solver.semimarkov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.solver.semimarkov.Superposition.Move;
import org.muxplan.solver.semimarkov.Superposition.State;

/**
 * A stretch of the embedded chain in states that all move the backlog one way, if at all.
 *
 * <p>A position is the backlog counted from the end that the run moves away from, so it only grows
 * and stops at S. A flow is indexed by state and position.
 */
final class Run {
  private final List<State> states;
  private final int[] members;
  private final int[] memberIndex;
  private final int channels;
  private final int end;
  private final Progress progress;
  private final Visits onTheWay;
  private final Visits atTheEnd;

  Run(QueueProblem problem, List<State> states, int[] members, Progress progress) {
    this.states = states;
    this.members = members;
    this.progress = progress;
    channels = problem.channels();
    end = problem.buffer();
    memberIndex = new int[states.size()];
    Arrays.fill(memberIndex, -1);
    for (int i = 0; i < members.length; i++) {
      memberIndex[members[i]] = i;
    }
    onTheWay = visitsInPlace(false);
    atTheEnd = visitsInPlace(true);
  }

  /** Returns the states outside this run that it can lead to. */
  int[] exits() {
    return IntStream.of(members)
        .flatMap(state -> states.get(state).moves().stream().mapToInt(Move::target))
        .filter(target -> memberIndex[target] < 0)
        .distinct()
        .toArray();
  }

  double[][] emptyFlow() {
    return new double[states.size()][end + 1];
  }

  /** Follows one entry at position 0. Entries elsewhere are the same, shifted and cut off at S. */
  double[][] from(int state) {
    double[][] flow = emptyFlow();
    flow[state][0] = 1;
    follow(flow);
    return flow;
  }

  /** Turns the entries to members into visits to them, and adds the exits to the other states. */
  void follow(double[][] flow) {
    double[] here = new double[members.length];
    for (int position = 0; position <= end; position++) {
      progress.checkCancelled();
      for (int i = 0; i < members.length; i++) {
        here[i] = flow[members[i]][position];
      }
      (position == end ? atTheEnd : onTheWay).follow(here);
      for (int i = 0; i < members.length; i++) {
        flow[members[i]][position] = here[i];
        if (here[i] > 0) {
          leave(states.get(members[i]), position, here[i], flow);
        }
      }
    }
  }

  private void leave(State state, int position, double visits, double[][] flow) {
    long speed = position == end ? 0 : speed(state);
    for (Move move : state.moves()) {
      if (speed > 0 || memberIndex[move.target()] < 0) {
        double[] target = flow[move.target()];
        double[] byLength = move.byLength();
        for (int k = 0; k < byLength.length; k++) {
          target[(int) Math.min(end, position + (k + 1) * speed)] += visits * byLength[k];
        }
      }
    }
  }

  private int speed(State state) {
    return Math.abs(state.arrivals() - channels);
  }

  private Visits visitsInPlace(boolean blocked) {
    double[][] moves = new double[members.length][members.length];
    double[] exits = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      State state = states.get(members[i]);
      for (Move move : state.moves()) {
        int target = memberIndex[move.target()];
        if (target >= 0 && (blocked || speed(state) == 0)) {
          moves[i][target] += move.probability();
        } else {
          exits[i] += move.probability();
        }
      }
    }
    return new Visits(moves, exits, progress);
  }
}
