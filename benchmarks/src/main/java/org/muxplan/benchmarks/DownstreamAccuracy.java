package org.muxplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.queueing.Feed;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Period;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;
import org.muxplan.queueing.network.NetworkSimulator;
import org.muxplan.queueing.network.QueueNetwork;

/**
 * Measures the assumption that flows keep their source description behind a queue. The last port of
 * a tandem and of a tree is solved by the automatic method and simulated with the whole network.
 */
public final class DownstreamAccuracy {
  private static final double EFFORT = 1e8;
  private static final int BUFFER = 100;

  /** Peak rate 1, so that capacities count sources that are on. */
  private static final Source SOURCE =
      new Source.OnOff(1, Period.exponential(20), Period.exponential(60));

  private DownstreamAccuracy() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    for (double access : new double[] {30.1, 16.1, 14.6, 13.9}) {
      run("tandem", 1, 40, access, 0, 14.1);
    }
    for (double access : new double[] {30.1, 14.1, 12.1}) {
      run("tandem with cross traffic", 1, 40, access, 20, 19.6);
    }
    for (double access : new double[] {12.1, 7.1, 5.6, 4.6}) {
      run("tree", 4, 15, access, 0, 19.6);
    }
  }

  /** Some access ports, each with its own sources, and local sources all feed one last port. */
  private static void run(
      String name, int branches, int sources, double access, int local, double capacity) {
    List<QueueNetwork.Port> ports = new ArrayList<>();
    List<QueueNetwork.Stream> streams = new ArrayList<>();
    ports.add(new QueueNetwork.Port(capacity, 1, BUFFER, 0));
    streams.add(new QueueNetwork.Stream(new SourceGroup(SOURCE, local), List.of(0)));
    for (int branch = 1; branch <= branches; branch++) {
      ports.add(new QueueNetwork.Port(access, 1, BUFFER, 0));
      streams.add(new QueueNetwork.Stream(new SourceGroup(SOURCE, sources), List.of(branch, 0)));
    }
    List<Solution> simulated =
        NetworkSimulator.installed()
            .orElseThrow()
            .simulate(new QueueNetwork(ports, streams), 1, EFFORT, Progress.NONE)
            .ports();
    List<Feed> feeds =
        List.of(
            new Feed(access, branches, branches * sources * SOURCE.meanRate()),
            new Feed(1, local, local * SOURCE.meanRate()));
    List<SourceGroup> groups = List.of(new SourceGroup(SOURCE, branches * sources + local));
    QueueProblem last = new QueueProblem(groups, capacity, 1, BUFFER, 1e-6, feeds);
    Solution auto =
        ((Outcome.Solved) PortSolver.installed().evaluate(last, PortSolver.AUTO, Progress.NONE))
            .solution();
    System.out.printf(
        Locale.ROOT,
        "%s: access load %.2f, inputs/output %.2f, access CLR %s; last port CLR auto %.2e,"
            + " simulated %s; E[s] auto %.2f, simulated %.2f%s%n",
        name,
        sources * SOURCE.meanRate() / access,
        (branches * access + local) / capacity,
        loss(simulated.get(1)),
        auto.clr(),
        loss(simulated.get(0)),
        auto.meanContent().orElseThrow(),
        simulated.get(0).meanContent().orElseThrow(),
        auto.warnings().isEmpty() ? "" : ", with a warning");
  }

  private static String loss(Solution simulated) {
    double spread = simulated.clrInterval().orElseThrow().high() / simulated.clr() - 1;
    return simulated.kind() == Kind.UPPER_BOUND
        ? "none seen"
        : String.format(Locale.ROOT, "%.2e to %.0f%%", simulated.clr(), 100 * spread);
  }
}
