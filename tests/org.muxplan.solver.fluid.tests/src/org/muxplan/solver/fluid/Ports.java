package org.muxplan.solver.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** Builds test ports from rates in kbit/s and times in ms, with cells of 53 bytes. */
final class Ports {
  private static final double CELL_BITS = 424;

  private Ports() {}

  static double cells(double kilobits) {
    return kilobits * 1000 / CELL_BITS;
  }

  static Period exponential(double mean) {
    return Period.exponential(mean);
  }

  static Period hyper(double weight, double first, double second) {
    return Period.either(weight, exponential(first), exponential(second));
  }

  /** Returns sources whose periods are mixtures of Erlang laws, in ms. */
  static SourceGroup sources(int count, double kilobits, Period on, Period off) {
    double peak = cells(kilobits);
    return new SourceGroup(new Source.OnOff(peak, inSlots(on, peak), inSlots(off, peak)), count);
  }

  private static Period inSlots(Period period, double peak) {
    List<Period.Branch> branches = new ArrayList<>();
    for (Period.Branch branch : period.branches()) {
      Period.Erlang law = (Period.Erlang) branch.period();
      Period scaled = new Period.Erlang(law.mean() * peak / 1000, law.stages());
      branches.add(new Period.Branch(branch.weight(), scaled));
    }
    return new Period.Mixture(branches);
  }

  static SourceGroup voice(int count) {
    return sources(count, 70, exponential(352), exponential(650));
  }

  static SourceGroup circuits(int count, double kilobits) {
    return new SourceGroup(new Source.ConstantRate(cells(kilobits)), count);
  }

  static QueueProblem port(double kilobits, int buffer, SourceGroup... groups) {
    return new QueueProblem(List.of(groups), cells(kilobits), 1, buffer, 1e-6);
  }

  static Solution solve(QueueProblem problem) {
    return new FluidSolver().solve(problem, Progress.NONE);
  }

  static double detail(QueueProblem problem, String name) {
    return solve(problem).detail(name).orElseThrow();
  }

  /** Draws a port whose level can rise and fall, with time scales up to 1e5 apart. */
  static QueueProblem random(Random random, int mostStates, int mostStages) {
    while (true) {
      List<SourceGroup> groups = new ArrayList<>();
      int classes = 1 + random.nextInt(3);
      for (int c = 0; c < classes; c++) {
        int count = (int) logUniform(random, 1, mostStates);
        double peak = random.nextBoolean() ? 64 << random.nextInt(3) : logUniform(random, 10, 1e4);
        groups.add(sources(count, peak, period(random, mostStages), period(random, mostStages)));
      }
      QueueProblem problem = new QueueProblem(groups, 1, 1, (int) logUniform(random, 0.5, 1e5), 0);
      problem = problem.withCapacity(capacity(random, problem));
      FluidModel model = FluidModel.of(problem);
      if (model.states() <= mostStates && model.canRise() && model.canFall()) {
        return problem;
      }
    }
  }

  private static double capacity(Random random, QueueProblem problem) {
    double between =
        problem.meanRate() + (problem.peakRate() - problem.meanRate()) * random.nextDouble();
    double step = problem.groups().get(0).source().peakRate();
    double hair = (random.nextBoolean() ? 1 : -1) * logUniform(random, 1e-13, 1e-3);
    return switch (random.nextInt(8)) {
      case 0 -> problem.meanRate() * logUniform(random, 0.2, 1);
      case 1 -> problem.meanRate() * (1 + hair);
      case 2 -> step * Math.ceil(between / step);
      case 3 -> step * Math.ceil(between / step) * (1 + hair);
      default -> between;
    };
  }

  private static Period period(Random random, int mostStages) {
    double mean = logUniform(random, 1, 1000);
    Period first = new Period.Erlang(mean, 1 + random.nextInt(mostStages));
    return random.nextBoolean()
        ? first
        : Period.either(
            1 - logUniform(random, 1e-3, 1), first, exponential(mean * logUniform(random, 1, 100)));
  }

  private static double logUniform(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
