package org.muxplan.analysis.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.muxplan.analysis.Analyzer;
import org.muxplan.analysis.parallel.Parallel;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.Verdict;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.analysis.scenario.LinkSpec;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.model.quantity.BufferSize;
import org.muxplan.model.quantity.DataSize;
import org.muxplan.model.quantity.Rate;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;

/**
 * Sizes a network in rounds. One round is not enough: a link limits what the next port receives,
 * and a flow's targets span several links. A few rounds move capacities both ways; the rest only
 * raise them, until no target that capacity can meet is missed.
 */
final class SizingRun {

  private static final int LOWERING_ROUNDS = 5;
  private static final int RAISING_ROUNDS = 50;
  private static final int FAILURE_ROUNDS = 10;

  /** Savings below this share are not worth another round. */
  private static final double WORTH_LOWERING = 0.005;

  /** Keeps a load below 1, and a rate that was computed from itself from rising by rounding. */
  private static final double ROUNDING = 1e-9;

  private final Sizing options;
  private final Scenario original;
  private final Analyzer analyzer;
  private final Progress progress;
  private final Progress quiet;
  private final FlowNeeds flowNeeds;
  private final PortSizer portSizer;
  private final Map<String, Rate> rates = new HashMap<>();
  private Scenario scenario;
  private NetworkAnalysis analysis;
  private double done;

  SizingRun(Sizing options, Scenario scenario, Analyzer analyzer, Progress progress) {
    this.options = options;
    this.scenario = scenario;
    this.analyzer = analyzer.withoutSizing();
    this.progress = progress;
    original = scenario;
    quiet = progress::isCancelled;
    portSizer = new PortSizer(analyzer.portSolver(), scenario.cell());
    flowNeeds = new FlowNeeds(scenario.arcs());
  }

  SizingPlan run() {
    if (options.lowers()) {
      repeat(LOWERING_ROUNDS, () -> round(true));
    }
    settle();
    Optional<FailureResult> failures =
        options.survivesFailures() ? Optional.of(protect()) : Optional.empty();
    progress.report(1);
    return new SizingPlan(changes(), analysis, failures);
  }

  private void settle() {
    repeat(RAISING_ROUNDS, () -> round(false));
    analysis = analyzer.solve(new Loading(scenario, quiet), quiet);
  }

  /** Raises the ports that miss their target under some failure, until none does. */
  private FailureResult protect() {
    for (int round = 1; ; round++) {
      Progress part = nextPart();
      FailureResult result = new Failures(scenario, analyzer, part).run(part);
      Map<String, Double> needs = new HashMap<>();
      for (FailureResult.WorstCase port : result.ports()) {
        if (port.verdict() == Verdict.MISSED) {
          port.requiredCapacity()
              .ifPresent(peak -> needs.merge(port.intact().link(), peak.value(), Math::max));
        }
      }
      if (round == FAILURE_ROUNDS || !resize(needs)) {
        return result;
      }
      settle();
    }
  }

  private static void repeat(int rounds, BooleanSupplier changes) {
    int round = 0;
    while (round < rounds && changes.getAsBoolean()) {
      round++;
    }
  }

  /** The number of rounds is not known beforehand, so each takes a share of what is left. */
  private Progress nextPart() {
    double from = done;
    done += (1 - done) / 5;
    return Parallel.part(progress, from, done);
  }

  /** Returns whether a capacity changed. */
  private boolean round(boolean lowering) {
    Loading loading = new Loading(scenario, quiet);
    analysis = analyzer.solve(loading, quiet);
    flowNeeds.heed(loading, analysis);
    List<Integer> arcs =
        IntStream.range(0, scenario.arcs())
            .filter(
                arc -> scenario.tail(arc) != Scenario.NONE && scenario.link(arc).fault().isEmpty())
            .boxed()
            .toList();
    List<Double> cells =
        Parallel.map(arcs, (arc, stop) -> need(arc, loading, lowering, stop), nextPart());
    Map<String, Double> needs = new HashMap<>();
    for (int i = 0; i < arcs.size(); i++) {
      needs.merge(
          scenario.link(arcs.get(i)).id(), cells.get(i) * scenario.cell().bits(), Math::max);
    }
    return resize(needs);
  }

  /** Returns the cells per second that an arc needs: its present rate if that is to stay. */
  private double need(int arc, Loading loading, boolean lowering, Progress stop) {
    double present = scenario.link(arc).capacity();
    OptionalDouble offered = loading.meanRate(arc);
    if (offered.isEmpty()) {
      return present;
    }
    if (offered.getAsDouble() == 0 && flowNeeds.leastCapacity(arc) == 0) {
      return 0;
    }
    double least =
        Math.max(offered.getAsDouble() * (1 + 2 * ROUNDING), flowNeeds.leastCapacity(arc));
    if (!scenario.isPort(arc)) {
      return Math.max(least, present);
    }
    PortResult port = analysis.port(scenario.portId(arc)).orElseThrow();
    if (port.clr().isEmpty()) {
      return present;
    }
    QueueProblem problem = flowNeeds.tightened(arc, port.problem().orElseThrow());
    boolean meets = port.clr().getAsDouble() <= problem.maxLoss();
    if (meets && Math.abs(present / offered.getAsDouble() - 1) <= ROUNDING) {
      // Constant rates may fill a line exactly, and need no larger one.
      return Math.max(present, flowNeeds.leastCapacity(arc));
    }
    if (meets && !lowering) {
      return Math.max(least, present);
    }
    BufferSize buffer = scenario.nodes().get(scenario.tail(arc)).buffer();
    double required = portSizer.required(problem, port.solverId(), buffer, meets, stop);
    return Math.max(least, meets ? required : Math.max(required, present * (1 + 2 * ROUNDING)));
  }

  /** Gives each link its need in bit/s, and returns whether a capacity changed. */
  private boolean resize(Map<String, Double> needs) {
    portSizer.endRound();
    Scenario before = scenario;
    scenario = scenario.mapLinks(link -> resized(link, needs.getOrDefault(link.id(), 0.0)));
    return !scenario.links().equals(before.links());
  }

  private LinkSpec resized(LinkSpec link, double need) {
    double present = link.capacity() * scenario.cell().bits();
    if (need == 0 || link.fault().isPresent() || Math.abs(need - present) <= ROUNDING * present) {
      return link;
    }
    Rate rate = options.rateFor(need);
    double offer = rate.bitsPerSecond(scenario.cell());
    if (need < present && offer > present * (1 - WORTH_LOWERING)) {
      return link;
    }
    rates.put(link.id(), rate);
    return link.withCapacity(rate.cellsPerSecond(scenario.cell()));
  }

  private List<SizingPlan.Change> changes() {
    List<SizingPlan.Change> changes = new ArrayList<>();
    DataSize cell = scenario.cell();
    for (LinkSpec link : original.links()) {
      Rate rate = rates.get(link.id());
      if (rate != null && link.fault().isEmpty() && rate.cellsPerSecond(cell) != link.capacity()) {
        double present = link.capacity() * cell.bits();
        changes.add(new SizingPlan.Change(link.id(), present, rate, rate.bitsPerSecond(cell)));
      }
    }
    return changes;
  }
}
