package org.muxplan.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.muxplan.analysis.OutcomeCache.Key;
import org.muxplan.analysis.parallel.Parallel;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.routing.Loading;
import org.muxplan.analysis.routing.PortSetup;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.model.Network;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.Solution;

/**
 * Analyses networks. It solves their ports in parallel and remembers the outcomes, so that after an
 * edit only the ports whose problem changed are solved again. Thread-safe.
 */
public final class Analyzer {

  /** Looks for the installed solvers on first use. */
  private static final class Shared {
    private static final Analyzer INSTANCE = new Analyzer(PortSolver.installed());
  }

  private final PortSolver solver;
  private final Optional<String> forcedSolver;
  private final boolean sizes;
  private final OutcomeCache cache;

  /** Creates an analyzer with an empty cache. */
  public Analyzer(PortSolver solver) {
    this(solver, Optional.empty(), true, new OutcomeCache(OutcomeCache.USUAL_SIZE));
  }

  Analyzer(PortSolver solver, Optional<String> forcedSolver, boolean sizes, OutcomeCache cache) {
    this.solver = solver;
    this.forcedSolver = forcedSolver;
    this.sizes = sizes;
    this.cache = cache;
  }

  /** Returns the analyzer over the installed solvers whose cache all callers share. */
  public static Analyzer shared() {
    return Shared.INSTANCE;
  }

  /** Returns the methods in use, for further questions about one port. */
  public PortSolver portSolver() {
    return solver;
  }

  /** Returns an analyzer with the same cache that uses one method whatever the multiplexers ask. */
  public Analyzer withSolver(String solverId) {
    return new Analyzer(solver, Optional.of(solverId), sizes, cache);
  }

  /** Returns a faster analyzer, with a cache of its own, that finds no required capacities. */
  public Analyzer withoutSizing() {
    return new Analyzer(solver, forcedSolver, false, new OutcomeCache(OutcomeCache.USUAL_SIZE));
  }

  /**
   * Validates, routes, solves and sizes a network. Faults in it become findings. The model is read
   * once, at the start, and never changed.
   *
   * @throws java.util.concurrent.CancellationException if {@code progress} is cancelled; the ports
   *     solved until then stay in the cache
   */
  public NetworkAnalysis analyze(Network network, Progress progress) {
    return solve(new Loading(Scenario.of(network), progress), progress);
  }

  /**
   * Solves a variation of a network for the what-if studies.
   *
   * @noreference Not for use outside this bundle.
   */
  public NetworkAnalysis solve(Loading loading, Progress progress) {
    Map<Key, Integer> numbers = new HashMap<>();
    List<Key> distinct = new ArrayList<>();
    int[] numberOfArc = new int[loading.scenario().arcs()];
    for (PortSetup port : loading.ports()) {
      if (port.problem().isPresent()) {
        Key key = new Key(port.problem().get(), solverId(loading, port));
        numberOfArc[port.arc()] = numbers.computeIfAbsent(key, any -> append(distinct, key));
      }
    }
    Outcome[] outcomes = new Outcome[distinct.size()];
    int solvedAfresh = fill(outcomes, distinct, progress);
    ResultAssembly results = new ResultAssembly(loading, sizes);
    for (PortSetup port : loading.ports()) {
      String solverId = solverId(loading, port);
      Outcome outcome =
          port.problem().isPresent()
              ? outcomes[numberOfArc[port.arc()]]
              : new Outcome.Unsolved(solverId, port.obstacle());
      results.addPort(port, solverId, outcome);
    }
    return results.finish(solvedAfresh);
  }

  private static int append(List<Key> keys, Key key) {
    keys.add(key);
    return keys.size() - 1;
  }

  private String solverId(Loading loading, PortSetup port) {
    Scenario scenario = loading.scenario();
    return forcedSolver.orElse(scenario.nodes().get(scenario.tail(port.arc())).solver());
  }

  /** Takes each outcome from the cache or solves it, and returns the number solved. */
  private int fill(Outcome[] outcomes, List<Key> keys, Progress progress) {
    List<Integer> missing = new ArrayList<>();
    for (int i = 0; i < outcomes.length; i++) {
      outcomes[i] = cache.get(keys.get(i)).orElse(null);
      if (outcomes[i] == null) {
        missing.add(i);
      }
    }
    try {
      Parallel.map(missing, (i, stop) -> outcomes[i] = solveAndKeep(keys.get(i), stop), progress);
    } finally {
      cache.trim(keys.size());
    }
    return missing.size();
  }

  private Outcome solveAndKeep(Key key, Progress progress) {
    Outcome outcome;
    try {
      outcome =
          sizes
              ? solver.solve(key.problem(), key.solverId(), progress)
              : solver.evaluate(key.problem(), key.solverId(), progress);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      // A defect in one method must not take the other ports' figures with it.
      return new Outcome.Unsolved(key.solverId(), key.solverId() + " failed: " + e + ".");
    }
    if (outcome instanceof Outcome.Unsolved
        && key.problem().groups().isEmpty()
        && solver.ids().contains(key.solverId())) {
      outcome =
          new Outcome.Solved("none", "No flow passes.", Solution.idle(), OptionalDouble.of(0));
    }
    cache.put(key, outcome);
    return outcome;
  }
}
