package org.muxplan.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortId;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.model.Network;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.queueing.Assessment;
import org.muxplan.queueing.Kind;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;
import org.muxplan.queueing.Solver;

/** Small networks, and a solver whose answers can be worked out by hand. */
public final class Fixtures {

  /** The M/M/1/K queue with K = buffer + 1. It declines several channels. */
  public static final class MarkovQueue implements Solver {
    private final AtomicInteger calls = new AtomicInteger();

    /** Returns the blocking probability at a load with room for so many cells. */
    public static double loss(double load, int room) {
      double loss = 1;
      for (int k = 1; k <= room; k++) {
        loss = load * loss / (1 + load * loss);
      }
      return loss;
    }

    /** Returns how often it was asked to solve. */
    public int calls() {
      return calls.get();
    }

    @Override
    public String id() {
      return "mm1k";
    }

    @Override
    public Assessment assess(QueueProblem problem) {
      return problem.channels() == 1
          ? new Assessment.Applies(Kind.APPROXIMATION, 0, 0)
          : new Assessment.Declines("it needs one channel");
    }

    @Override
    public Solution solve(QueueProblem problem, Progress progress) {
      calls.incrementAndGet();
      if (problem.buffer() == 1313) {
        throw new ArrayIndexOutOfBoundsException(13);
      }
      double loss = loss(problem.load(), problem.buffer() + 1);
      Solution.Builder solution =
          Solution.of(Kind.APPROXIMATION, loss).meanContent(2 * problem.load() * (1 - loss));
      return (problem.buffer() == 17 ? solution.warning("Odd buffer.") : solution).build();
    }
  }

  /** A class whose source sends one cell a second, so that n sources load n cells/s fully. */
  public static final String UNIT = "<trafficClass id='unit' peakRate='1 cells/s'/>\n";

  private Fixtures() {}

  /** Returns an analyzer that uses a {@link MarkovQueue} at every port. */
  public static Analyzer analyzer() {
    return new Analyzer(new PortSolver(List.of(new MarkovQueue()))).withSolver("mm1k");
  }

  /** Reads a network of 125-byte cells, so that 1 cell/s is 1 kbit/s. Its body starts on line 2. */
  public static Network network(String body) {
    try {
      return ModelFiles.parse(
          "<muxplan:Network xmlns:muxplan='urn:muxplan:model:1' cellSize='125 B'"
              + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n"
              + body
              + "</muxplan:Network>",
          "test.muxplan");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Analyses the network with this body. */
  public static NetworkAnalysis analyze(String body) {
    return analyzer().analyze(network(body), Progress.NONE);
  }

  /** Returns a port that must exist. */
  public static PortResult port(NetworkAnalysis analysis, String multiplexer, String link) {
    return analysis.port(new PortId(multiplexer, link)).orElseThrow();
  }

  /** Returns the findings of one kind. */
  public static List<Finding> findings(NetworkAnalysis analysis, Code code) {
    return analysis.findings().stream().filter(finding -> finding.code() == code).toList();
  }
}
