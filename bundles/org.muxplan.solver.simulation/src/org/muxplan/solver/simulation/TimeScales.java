package org.muxplan.solver.simulation;

import org.muxplan.queueing.Period;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * How slowly a port's queue forgets, and how lumpy its losses are.
 *
 * @param warmUp the seconds after which a queue that started empty is as good as stationary
 * @param lossCluster a generous guess at the cells lost in one overflow
 * @param drawsPerCell the random numbers drawn for each cell sent
 */
record TimeScales(double warmUp, double lossCluster, double drawsPerCell) {
  static TimeScales of(QueueProblem problem) {
    double variance = 0;
    double burstSeconds = 0;
    double burstCells = 1;
    double cellSeconds = 0;
    double draws = 0;
    for (SourceGroup group : problem.groups()) {
      cellSeconds = Math.max(cellSeconds, 1 / group.source().peakRate());
      if (group.source() instanceof Source.OnOff source) {
        double idle = 1 - source.activity();
        double on = source.on().mean();
        variance += group.meanRate() * idle * idle * on * (source.on().scv() + source.off().scv());
        burstCells = Math.max(burstCells, longest(source.on()));
        burstSeconds = Math.max(burstSeconds, longest(source.on()) / source.peakRate());
        draws += group.meanRate() / on * (stages(source.on()) + stages(source.off()));
      }
    }
    double drift = Math.abs(problem.capacity() - problem.meanRate());
    double places = problem.buffer() + 1.0;
    double settle = 3 * places / drift;
    if (variance > 0) {
      settle = Math.min(settle, 3 * places * places / variance + 5 * burstSeconds);
    }
    if (stable(problem)) {
      double diffusion = variance > 0 ? 20 * variance / (drift * drift) : 0;
      settle = Math.min(settle, diffusion + 10 * burstSeconds);
    }
    double lump = drift > 0 ? Math.min(variance / drift, Math.max(places, burstCells)) : places;
    return new TimeScales(
        settle + 2 * cellSeconds + 1 / problem.slotRate(),
        burstCells + lump,
        draws / problem.meanRate());
  }

  /** Tells whether the load is at most 1 even with every admission limit reached. */
  private static boolean stable(QueueProblem problem) {
    double most =
        problem.groups().stream().mapToDouble(g -> g.count() * g.source().meanRate()).sum();
    return most <= problem.capacity() * (1 + 1e-12);
  }

  private static double longest(Period period) {
    return period.branches().stream().mapToDouble(b -> b.period().mean()).max().orElseThrow();
  }

  private static double stages(Period period) {
    return period.branches().stream()
        .mapToDouble(b -> b.period() instanceof Period.NegativeBinomial law ? law.stages() : 1)
        .max()
        .orElseThrow();
  }
}
