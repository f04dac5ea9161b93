package org.muxplan.solver.markovchain;

import org.muxplan.queueing.Period;

/**
 * A period in whole slots as the time that a Markov chain takes to leave its phases.
 *
 * <p>A negative binomial branch has a phase per stage. All constant branches share one countdown.
 *
 * @param start the law of the first slot's phase
 * @param moves the probabilities of the next slot's phase
 * @param end the probability that the period ends with a slot in each phase
 */
record PhaseType(double[] start, double[][] moves, double[] end) {
  /** Returns the number of phases without building them. */
  static long phases(Period period) {
    long stages = 0;
    for (Period.Branch branch : period.branches()) {
      stages += stages(branch.period());
    }
    return countdown(period) + stages;
  }

  static PhaseType of(Period period) {
    int size = (int) phases(period);
    PhaseType law = new PhaseType(new double[size], new double[size][size], new double[size]);
    int next = (int) countdown(period);
    for (int left = 0; left < next; left++) {
      if (left == 0) {
        law.end[0] = 1;
      } else {
        law.moves[left][left - 1] = 1;
      }
    }
    for (Period.Branch branch : period.branches()) {
      int stages = stages(branch.period());
      if (stages == 0) {
        law.start[(int) branch.period().mean() - 1] += branch.weight();
      } else {
        law.start[next] = branch.weight();
        law.addStages(next, stages, branch.period().mean());
        next += stages;
      }
    }
    return law;
  }

  int size() {
    return start.length;
  }

  /** After each slot the stages are tried in turn until one takes a slot or none is left. */
  private void addStages(int first, int stages, double mean) {
    double takesSlot = (mean - 1) / (mean - 1 + stages);
    double passes = stages / (mean - 1 + stages);
    for (int from = first; from < first + stages; from++) {
      double reached = 1;
      for (int to = from; to < first + stages; to++) {
        moves[from][to] = reached * takesSlot;
        reached *= passes;
      }
      end[from] = reached;
    }
  }

  /** Returns a branch's stages, or 0 if its length is fixed. */
  private static int stages(Period branch) {
    return branch instanceof Period.NegativeBinomial law && law.mean() > 1 ? law.stages() : 0;
  }

  private static long countdown(Period period) {
    double longest = 0;
    for (Period.Branch branch : period.branches()) {
      if (stages(branch.period()) == 0) {
        longest = Math.max(longest, branch.period().mean());
      }
    }
    return (long) Math.min(longest, Integer.MAX_VALUE);
  }
}
