package org.muxplan.solver.semimarkov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.numerics.ChannelRateSources;

/**
 * The semi-Markov process of section 2.1, seen whenever a source switches.
 *
 * <p>A source that has just switched has a whole period before it, and any other the residual of
 * one. A state counts each class's sources in these four conditions; a geometric period needs only
 * one. Sojourns of as many slots as the buffer has places, or more, all move the backlog to an end,
 * so they are kept as one.
 */
final class Superposition {
  private static final double NEGLIGIBLE = 1e-17;

  /**
   * A way to leave a state.
   *
   * @param byLength at k − 1, the kernel q(u, v, k); the last entry is for all longer sojourns too
   */
  record Move(int target, double[] byLength) {
    double probability() {
      return Arrays.stream(byLength).sum();
    }
  }

  /**
   * A state.
   *
   * @param lasts at k, the probability of a sojourn of more than k slots; the last entry sums this
   *     over all later k too
   */
  record State(int arrivals, List<Move> moves, double[] lasts) {}

  /** What is left of a source's period, and the conditions that it is in after a sojourn. */
  private record Condition(boolean on, SlotLaw left, int ifStays, int ifSwitches) {}

  private final List<Condition> conditions = new ArrayList<>();
  private final List<List<Integer>> counts = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final int lengths;
  private final int horizon;

  private Superposition(QueueProblem problem) {
    lengths = Math.max(1, problem.buffer());
    horizon = (int) horizon(problem);
  }

  /** Lists the states that can follow the one in which all sources have just switched on. */
  static List<State> of(QueueProblem problem, Progress progress) {
    Superposition process = new Superposition(problem);
    List<SourceGroup> groups = ChannelRateSources.onOff(problem);
    int[] first = new int[4 * groups.size()];
    for (SourceGroup group : groups) {
      first[process.addConditions((Source.OnOff) group.source())] = group.count();
    }
    process.number(first);
    int alwaysOn = (int) ChannelRateSources.alwaysOn(problem);
    List<State> states = new ArrayList<>();
    while (states.size() < process.counts.size()) {
      states.add(process.state(process.counts.get(states.size()), alwaysOn, progress));
    }
    return states;
  }

  /** Returns the longest sojourn that counts; the first source to switch ends it. */
  static double horizon(QueueProblem problem) {
    double reach = Double.POSITIVE_INFINITY;
    for (SourceGroup group : ChannelRateSources.onOff(problem)) {
      Source.OnOff source = (Source.OnOff) group.source();
      reach = Math.min(reach, Math.max(SlotLaw.reach(source.on()), SlotLaw.reach(source.off())));
    }
    return problem.buffer() + reach + 1;
  }

  /** Adds a class's conditions, and returns the one of a source that has just switched on. */
  private int addConditions(Source.OnOff source) {
    int on = conditions.size();
    int off = on + 2;
    int freshOn = ChannelRateSources.isGeometric(source.on()) ? on : on + 1;
    int freshOff = ChannelRateSources.isGeometric(source.off()) ? off : off + 1;
    addPeriod(true, source.on(), freshOff);
    addPeriod(false, source.off(), freshOn);
    return freshOn;
  }

  private void addPeriod(boolean on, Period period, int next) {
    int old = conditions.size();
    SlotLaw whole = SlotLaw.of(period, horizon);
    conditions.add(new Condition(on, whole.residual(period.mean()), old, next));
    conditions.add(new Condition(on, whole, old, next));
  }

  private int number(int[] state) {
    return numbers.computeIfAbsent(
        Arrays.stream(state).boxed().toList(),
        key -> {
          counts.add(key);
          return counts.size() - 1;
        });
  }

  private State state(List<Integer> count, int alwaysOn, Progress progress) {
    int ways = 1;
    int arrivals = alwaysOn;
    for (int c = 0; c < count.size(); c++) {
      ways *= count.get(c) + 1;
      arrivals += conditions.get(c).on() ? count.get(c) : 0;
    }
    double[][] kernel = new double[ways][lengths];
    double[] lasts = new double[lengths + 1];
    double[] terms = new double[ways];
    lasts[0] = 1;
    for (int slots = 1; slots <= horizon; slots++) {
      progress.checkCancelled();
      fillTerms(count, slots, terms);
      for (int way = 1; way < ways; way++) {
        kernel[way][Math.min(slots, lengths) - 1] += terms[way];
      }
      lasts[Math.min(slots, lengths)] += terms[0];
      if (terms[0] <= NEGLIGIBLE * lasts[lengths] / slots) {
        break;
      }
    }
    return new State(arrivals, moves(count, kernel), lasts);
  }

  /**
   * Finds the probability that so many of each condition switch after exactly these slots and the
   * rest later. The numbers are the digits of the index, the first condition's being the lowest.
   */
  private void fillTerms(List<Integer> count, int slots, double[] terms) {
    terms[0] = 1;
    int filled = 1;
    for (int c = 0; c < count.size(); c++) {
      int sources = count.get(c);
      double now = conditions.get(c).left().exactly()[slots];
      double later = conditions.get(c).left().longer()[slots];
      double choices = 1;
      for (int switching = sources; switching >= 0 && sources > 0; switching--) {
        double factor = choices * power(now, switching) * power(later, sources - switching);
        for (int i = 0; i < filled; i++) {
          terms[switching * filled + i] = terms[i] * factor;
        }
        choices *= switching / (sources - switching + 1.0);
      }
      filled *= sources + 1;
    }
  }

  private static double power(double base, int exponent) {
    return exponent == 0 ? 1 : exponent == 1 ? base : Math.pow(base, exponent);
  }

  private List<Move> moves(List<Integer> count, double[][] kernel) {
    Map<Integer, Move> moves = new LinkedHashMap<>();
    for (int way = 1; way < kernel.length; way++) {
      if (Arrays.stream(kernel[way]).anyMatch(probability -> probability > 0)) {
        double[] sum =
            moves
                .computeIfAbsent(target(count, way), t -> new Move(t, new double[lengths]))
                .byLength();
        for (int k = 0; k < lengths; k++) {
          sum[k] += kernel[way][k];
        }
      }
    }
    return List.copyOf(moves.values());
  }

  private int target(List<Integer> count, int way) {
    int[] next = new int[count.size()];
    int digits = way;
    for (int c = 0; c < next.length; c++) {
      int switching = digits % (count.get(c) + 1);
      digits /= count.get(c) + 1;
      next[conditions.get(c).ifSwitches()] += switching;
      next[conditions.get(c).ifStays()] += count.get(c) - switching;
    }
    return number(next);
  }
}
