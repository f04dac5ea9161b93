package org.muxplan.analysis.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.muxplan.analysis.Analyzer;
import org.muxplan.analysis.parallel.Parallel;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortId;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.analysis.scenario.Subject;
import org.muxplan.analysis.whatif.FailureResult.Failure;
import org.muxplan.analysis.whatif.FailureResult.WorstCase;
import org.muxplan.model.Network;
import org.muxplan.queueing.Progress;

/**
 * Fails each link in turn. The flows on it, those with a route of their own too, take the default
 * route around it; all others stay where they are.
 */
public final class Failures {

  private static final double SHARE_OF_CASES = 0.6;

  private final Scenario scenario;
  private final Analyzer analyzer;
  private final Progress quiet;
  private final NetworkAnalysis intact;
  private final int[] flowsOnLink;
  private final Map<PortId, PortCases> cases = new LinkedHashMap<>();
  private final Faults faults = new Faults();

  /** Starts with the intact network; the analyzer need not size. */
  Failures(Scenario scenario, Analyzer analyzer, Progress progress) {
    this.scenario = scenario;
    this.analyzer = analyzer;
    quiet = progress::isCancelled;
    Loading loading = new Loading(scenario, quiet);
    intact = analyzer.solve(loading, quiet);
    intact.ports().forEach(port -> cases.putIfAbsent(port.id(), new PortCases(port)));
    faults.note(intact.faults(), "");
    flowsOnLink = new int[scenario.links().size()];
    for (int flow = 0; flow < scenario.flows().size(); flow++) {
      Arrays.stream(loading.routing().arcs(flow))
          .map(arc -> arc / 2)
          .distinct()
          .forEach(link -> flowsOnLink[link]++);
    }
  }

  /** Runs the study. */
  public static FailureResult run(Network network, Analyzer analyzer, Progress progress) {
    return new Failures(Scenario.of(network), analyzer.withoutSizing(), progress).run(progress);
  }

  FailureResult run(Progress progress) {
    List<Failure> failures = new ArrayList<>();
    int missedAnyway = Target.missedBy(intact).size();
    for (int link = 0; link < flowsOnLink.length; link++) {
      String id = scenario.links().get(link).id();
      failures.add(
          flowsOnLink[link] == 0 ? new Failure(id, 0, List.of(), missedAnyway) : fail(link));
      progress.report(SHARE_OF_CASES * failures.size() / flowsOnLink.length);
    }
    List<WorstCase> ports =
        Parallel.map(
            List.copyOf(cases.values()),
            (port, stop) -> port.worst(analyzer.portSolver(), stop),
            Parallel.part(progress, SHARE_OF_CASES, 1));
    return new FailureResult(ports, failures, intact.verdict(), faults.toList());
  }

  private Failure fail(int link) {
    Subject failed = scenario.links().get(link).subject();
    NetworkAnalysis down = analyzer.solve(new Loading(scenario.withoutLink(link), quiet), quiet);
    down.ports().forEach(port -> cases.get(port.id()).add(port, Optional.of(failed.id())));
    faults.note(
        down.faults().stream().filter(fault -> fault.code() != Code.NO_ROUTE).toList(),
        "With " + failed + " down");
    List<String> cutOff =
        IntStream.range(0, down.flows().size())
            .filter(i -> down.flows().get(i).route().isEmpty())
            .filter(i -> !intact.flows().get(i).route().isEmpty())
            .mapToObj(i -> down.flows().get(i).id())
            .toList();
    return new Failure(
        failed.id(), flowsOnLink[link] - cutOff.size(), cutOff, Target.missedBy(down).size());
  }
}
