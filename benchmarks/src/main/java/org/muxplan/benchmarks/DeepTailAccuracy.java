package org.muxplan.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.queueing.MomentFit;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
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
    return loss(port, PortSolver.AUTO) / loss(port, exactMethod);
  }

  private double loss(QueueProblem port, String method) {
    return ((Outcome.Solved) solver.evaluate(port, method, Progress.NONE)).solution().clr();
  }

  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
