package org.muxplan.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.muxplan.analysis.port.Headroom;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/**
 * Holds the automatic method against exact methods at loss ratios of 1e-12 to 1e-8, which no
 * simulation reaches. The models are too large for it to hand them to those methods whole.
 */
public final class DeepTailAccuracy {
  private static final int CASES = 100;

  /** Bursts so long that the fluid model is the truth. */
  private static final double BURST = 1e5;

  private final PortSolver solver = PortSolver.installed();
  private final SplittableRandom random = new SplittableRandom(1);

  private DeepTailAccuracy() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    DeepTailAccuracy benchmark = new DeepTailAccuracy();
    Errors bursts = new Errors("Burst scale against fluid", 1 / 1.5, 2);
    Errors cells = new Errors("Cell scale against quasi-stationary", 1 / 1.5, 2);
    for (int n = 0; n < CASES; n++) {
      bursts.add("bursts-" + n, benchmark.ratio(benchmark.burstScale(n), "fluid"));
      cells.add("cells-" + n, benchmark.ratio(benchmark.cellScale(), "quasi-stationary"));
    }
    bursts.print();
    cells.print();
    Errors slotted = new Errors("Whole-slot bursts against markov-chain", 1 / 1.5, 2);
    for (int n = 0; n < CASES; n++) {
      QueueProblem port = benchmark.wholeSlots(n);
      // A hair more capacity keeps the automatic method from taking the exact chain itself.
      Solution auto =
          benchmark.solve(port.withCapacity(1.00001 * port.capacity()), PortSolver.AUTO);
      String name = "slots-" + n + (auto.warnings().isEmpty() ? "" : ", with a warning");
      slotted.add(name, auto.clr() / benchmark.solve(port, "markov-chain").clr());
    }
    slotted.print();
  }

  /** Constant or geometric bursts at the rate of one of up to three channels. */
  private QueueProblem wholeSlots(int number) {
    int channels = random.nextInt(1, 4);
    int sources = channels + random.nextInt(2, 5);
    int burst = random.nextInt(2, 5);
    Period on = number % 2 == 0 ? new Period.Constant(burst) : Period.geometric(burst);
    Period off = Period.geometric(burst * (sources / (channels * between(0.3, 0.8)) - 1) + 1);
    List<SourceGroup> groups = List.of(new SourceGroup(new Source.OnOff(1, on, off), sources));
    QueueProblem port =
        new QueueProblem(groups, 1.00001 * channels, channels, 10, between(1e-12, 1e-8));
    Headroom headroom = new Headroom(solver, port, PortSolver.AUTO);
    return port.withBuffer(headroom.requiredBuffer(Progress.NONE).orElseThrow())
        .withCapacity(channels);
  }

  private QueueProblem burstScale(int number) {
    Period plain = Period.exponential(BURST);
    List<SourceGroup> groups =
        switch (number % 4) {
          case 0 -> List.of(group(1, between(160, 800), plain));
          case 1 -> List.of(group(1, between(17, 40), MomentFit.of(BURST, between(1.5, 12))));
          case 2 -> List.of(group(1, between(13, 30), plain), other(0.2, 1, between(13, 30)));
          default -> List.of(group(1, between(4, 10), plain), other(0.01, 0.1, between(40, 90)));
        };
    return sized(groups, (int) (BURST * between(0.05, 50)));
  }

  /** The capacity is a whole multiple of the peak rate, where the periodic queue is exact. */
  private QueueProblem cellScale() {
    SourceGroup sources = group(1, between(30, 1500), Period.exponential(BURST));
    QueueProblem port = sized(List.of(sources), (int) between(6, 25));
    return port.withCapacity(Math.min(2500, Math.ceil(port.capacity())));
  }

  private SourceGroup other(double leastPeak, double mostPeak, double count) {
    return group(between(leastPeak, mostPeak), count, Period.exponential(BURST * between(0.1, 10)));
  }

  private SourceGroup group(double peak, double count, Period on) {
    Period off = Period.exponential(on.mean() * between(1, 10));
    return new SourceGroup(new Source.OnOff(peak, on, off), (int) count);
  }

  private QueueProblem sized(List<SourceGroup> groups, int buffer) {
    QueueProblem port = new QueueProblem(groups, 1, 1, buffer, between(1e-12, 1e-8));
    Outcome outcome = solver.solve(port, PortSolver.AUTO, Progress.NONE);
    return port.withCapacity(((Outcome.Solved) outcome).requiredCapacity().orElseThrow());
  }

  private double ratio(QueueProblem port, String exactMethod) {
    return solve(port, PortSolver.AUTO).clr() / solve(port, exactMethod).clr();
  }

  private Solution solve(QueueProblem port, String method) {
    return ((Outcome.Solved) solver.evaluate(port, method, Progress.NONE)).solution();
  }

  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
