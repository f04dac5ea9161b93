package org.muxplan.solver.fluid;

import java.util.ArrayList;
import java.util.List;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Period.Branch;
import org.muxplan.queueing.Period.Erlang;

/**
 * A period as exponential phases.
 *
 * <p>Each branch becomes an Erlang law of the same mean: a geometric or negative binomial one with
 * its own number of stages, a constant one with a given number. Branches whose stages are equally
 * long share one chain of phases, which each enters as many stages from the end as it has.
 */
final class Phases {
  private static final double SAME_LENGTH = 1e-12;

  /** Phases in a row, each {@code stageMean} source slots long on average. */
  private record Chain(double stageMean, int length) {}

  private final List<Branch> branches = new ArrayList<>();
  private final List<Chain> chains = new ArrayList<>();
  private final int[] chainOfBranch;

  Phases(Period period, int stagesOfConstant) {
    chainOfBranch = new int[period.branches().size()];
    for (Branch branch : period.branches()) {
      Erlang law = new Erlang(branch.period().mean(), stages(branch.period(), stagesOfConstant));
      chainOfBranch[branches.size()] = chainFor(law);
      branches.add(new Branch(branch.weight(), law));
    }
  }

  private static int stages(Period period, int stagesOfConstant) {
    if (period instanceof Erlang erlang) {
      return erlang.stages();
    }
    return period instanceof Period.NegativeBinomial slots ? slots.stages() : stagesOfConstant;
  }

  private int chainFor(Erlang law) {
    double stageMean = law.mean() / law.stages();
    for (int c = 0; c < chains.size(); c++) {
      Chain chain = chains.get(c);
      if (Math.abs(chain.stageMean() - stageMean) <= SAME_LENGTH * stageMean) {
        chains.set(c, new Chain(stageMean, Math.max(chain.length(), law.stages())));
        return c;
      }
    }
    chains.add(new Chain(stageMean, law.stages()));
    return chains.size() - 1;
  }

  /** Returns the number of phases. */
  long count() {
    long count = 0;
    for (Chain chain : chains) {
      count += chain.length();
    }
    return count;
  }

  /** Tells whether the period is a mixture of exponentials. */
  boolean parallel() {
    return count() == chains.size();
  }

  /** Returns the law that the phases have. */
  Period law() {
    return new Period.Mixture(branches);
  }

  /** Returns the rate per source slot at which the shortest phase ends. */
  double fastestRate() {
    return 1 / chains.stream().mapToDouble(Chain::stageMean).min().orElseThrow();
  }

  /** Returns the probability of starting in each phase. */
  double[] entry() {
    int[] ends = new int[chains.size()];
    int end = 0;
    for (int c = 0; c < ends.length; c++) {
      end += chains.get(c).length();
      ends[c] = end;
    }
    double[] entry = new double[end];
    for (int b = 0; b < branches.size(); b++) {
      Branch branch = branches.get(b);
      entry[ends[chainOfBranch[b]] - ((Erlang) branch.period()).stages()] += branch.weight();
    }
    return entry;
  }

  /**
   * Writes the rates out of these phases into a source's generator.
   *
   * @param first the index of this period's first phase
   * @param next the period that follows
   * @param firstOfNext the index of that period's first phase
   * @param slotRate source slots per second
   */
  void writeRates(double[][] rates, int first, Phases next, int firstOfNext, double slotRate) {
    double[] nextEntry = next.entry();
    int phase = first;
    for (Chain chain : chains) {
      double rate = slotRate / chain.stageMean();
      for (int stage = 1; stage < chain.length(); stage++, phase++) {
        rates[phase][phase + 1] = rate;
      }
      for (int j = 0; j < nextEntry.length; j++) {
        rates[phase][firstOfNext + j] = rate * nextEntry[j];
      }
      phase++;
    }
  }
}
