package org.muxplan.solver.manysources;

import java.util.Optional;
import org.muxplan.queueing.Congestion;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;

/** Puts the two time scales of one port together. */
final class Estimate {
  private static final double ROUNDING = 1e-12;
  private static final double TAIL_RATIO = 2.5;
  private static final int TAIL_PARTS = 10;
  private static final int TINY_BUFFER = 20;
  private static final double TINY_BURST = 5;

  /** Cells per slot at which about ten sources fill a channel. */
  private static final double FAST = 0.1;

  /** A loss this far below its target holds whatever the error. */
  private static final double SAFE_SHARE = 0.01;

  private final QueueProblem problem;
  private final Progress progress;
  private final Traffic traffic;
  private final BurstScale bursts;
  private final CellScale cells;
  private final double cellLoss;

  Estimate(QueueProblem problem, Optional<ExactFluid> exact, Progress progress) {
    progress.checkCancelled();
    this.problem = problem;
    this.progress = progress;
    traffic = Traffic.of(problem);
    bursts = new BurstScale(problem, traffic, exact);
    progress.checkCancelled();
    cells = new CellScale(traffic, problem.buffer());
    cellLoss = cannotLose() ? 0 : cells.lossRate(bursts.lossRate());
  }

  /** No source gets a whole cell ahead of its peak rate, so n of them need n − 1 places at most. */
  private boolean cannotLose() {
    return problem.peakRate() <= problem.capacity() * (1 + ROUNDING)
        && problem.buffer() >= problem.sources() - 1;
  }

  double clr() {
    double clr = cannotLose() ? 0 : (bursts.lossRate() + cellLoss) / traffic.mean();
    if (Double.isNaN(clr)) {
      throw new ArithmeticException("the saddlepoint could not be found");
    }
    return Math.min(1, clr);
  }

  Solution solution() {
    FluidQueue.Levels levels = bursts.levels();
    progress.checkCancelled();
    double cellBacklog = cells.meanBacklog(Math.max(0, problem.buffer() - bursts.buffer()));
    double backlog = Math.min(problem.buffer(), levels.mean() + cellBacklog);
    Solution.Builder solution =
        Solution.of(Kind.APPROXIMATION, clr())
            .meanContent(traffic.mean() * (1 - clr()) + backlog)
            .congestion(
                cellLoss > bursts.lossRate() ? Congestion.CELL_SCALE : Congestion.BURST_SCALE)
            .detail("burstLoss", bursts.lossRate() / traffic.mean())
            .detail("cellLoss", cellLoss / traffic.mean())
            .detail("fluidBuffer", bursts.buffer())
            .detail("meanLevel", levels.mean());
    bursts.typical().ifPresent(climb -> solution.detail("fillTime", climb.saddle().slots()));
    bursts.typical().ifPresent(climb -> addClassLosses(solution, climb.saddle()));
    addTail(solution, levels, backlog);
    if (hangsOnSingleCells()) {
      solution.warning(
          "With few sources, bursts of a few cells and so small a buffer, the loss hangs on single"
              + " cells and may be far off. Check it by simulation.");
    } else if (bursts.lumpy() && clr() > SAFE_SHARE * problem.maxLoss()) {
      solution.warning(
          "The loss hangs on a few large sources being on together, and may be off by a factor of"
              + " 2 or more. Check it by simulation.");
    }
    if (driftsInAndOutOfStep()) {
      solution.warning(
          "Constant-rate sources of several rates fill this link almost exactly. The loss then hangs"
              + " on how they drift into step, and may be several times higher.");
    }
    return solution.build();
  }

  /** Each class loses its share of the cells that arrive during an overflow. */
  private void addClassLosses(Solution.Builder solution, Saddle overflow) {
    for (int k = 0; k < traffic.classes().size(); k++) {
      SourceClass each = traffic.classes().get(k);
      double lost = bursts.lossRate() * overflow.mean(k) / overflow.mean();
      solution.clrOf(each.group().source(), lost / each.meanRate() + cellLoss / traffic.mean());
    }
  }

  /** Tells whether neither bursts nor buffer hold enough cells to be a fluid with some jitter. */
  private boolean hangsOnSingleCells() {
    return problem.buffer() <= TINY_BUFFER
        && !cannotLose()
        && traffic.classes().stream().anyMatch(each -> each.peak() >= FAST && hasTinyBursts(each));
  }

  private static boolean hasTinyBursts(SourceClass each) {
    return each.group().source() instanceof Source.OnOff source
        && source.on().secondMoment() <= TINY_BURST * source.on().mean();
  }

  /** Tells whether less than a cell of drift separates unlike steady sources from a full link. */
  private boolean driftsInAndOutOfStep() {
    double slowest = traffic.classes().get(0).peak();
    double drift = Math.abs(traffic.capacity() - traffic.mean());
    return traffic.deviation() == 0
        && slowest < traffic.fastestPeak()
        && drift < slowest
        && !cannotLose();
  }

  /** More than x cells are present when a backlog of at least x − c + 1 is left. */
  private void addTail(Solution.Builder solution, FluidQueue.Levels levels, double meanBacklog) {
    // A backlog keeps every channel busy, and Markov's inequality bounds its tail.
    double previous = traffic.mean() * (1 - clr()) / traffic.capacity();
    int places = problem.buffer();
    for (long backlog = 1; backlog <= places && previous > 0; ) {
      double fluid = levels.above((backlog - 0.5) * bursts.buffer() / places);
      double estimate = fluid + cells.probability((int) backlog, 100 * fluid);
      previous = Math.min(Math.min(previous, meanBacklog / backlog), estimate);
      if (previous > 0) {
        solution.tailPoint(backlog + problem.channels() - 1.0, previous);
      }
      long next = (long) Math.min(backlog * TAIL_RATIO, backlog + 1.0 + places / TAIL_PARTS);
      backlog = backlog < places ? Math.min(places, next) : places + 1L;
    }
  }
}
