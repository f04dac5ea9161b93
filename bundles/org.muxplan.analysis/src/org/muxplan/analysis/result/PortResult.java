package org.muxplan.analysis.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.muxplan.analysis.port.Outcome;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.Solution;

/**
 * The queue at one output port. Its methods give rates in bit/s and times in seconds, while the
 * problem and the outcome count in cells per second.
 *
 * @param id the multiplexer and the link
 * @param to the id of the node at the link's far end, or empty if the link names none
 * @param label such as {@code south → hub}; parallel links add their id
 * @param cellBits the size of a cell
 * @param solverId the method that was asked for, which may be {@code auto}
 * @param traffic what passes
 * @param problem the queue; empty if a faulty element touches the port
 * @param outcome the figures, or why there are none
 */
public record PortResult(
    PortId id,
    String to,
    String label,
    double cellBits,
    String solverId,
    List<PortTraffic> traffic,
    Optional<QueueProblem> problem,
    Outcome outcome) {

  private static final MathContext RATE_DIGITS = new MathContext(14);

  /** Copies the list. */
  public PortResult {
    traffic = List.copyOf(traffic);
  }

  /** Returns the same port with another outcome. */
  public PortResult with(Outcome other) {
    return new PortResult(id, to, label, cellBits, solverId, traffic, problem, other);
  }

  /** Returns the multiplexer's id. */
  public String multiplexer() {
    return id.multiplexer();
  }

  /** Returns the link's id. */
  public String link() {
    return id.link();
  }

  /** Returns the outcome if the port has figures. */
  public Optional<Outcome.Solved> solved() {
    return outcome instanceof Outcome.Solved solved ? Optional.of(solved) : Optional.empty();
  }

  /** Returns the method's solution if the port has figures. */
  public Optional<Solution> solution() {
    return solved().map(Outcome.Solved::solution);
  }

  /** Tells whether no source sends through the port. */
  public boolean isIdle() {
    return problem.isPresent() && problem.get().groups().isEmpty();
  }

  /** Returns the link's capacity. */
  public OptionalDouble capacity() {
    return ofProblem(queue -> queue.capacity() * cellBits);
  }

  /** Returns the offered rate over the capacity. */
  public OptionalDouble load() {
    return ofProblem(QueueProblem::load);
  }

  /** Returns the multiplexer's loss target. */
  public OptionalDouble maxLoss() {
    return ofProblem(QueueProblem::maxLoss);
  }

  /** Returns the time to send the most that the port can hold. */
  public OptionalDouble maxDelay() {
    return ofProblem(queue -> ((double) queue.buffer() + queue.channels()) / queue.capacity());
  }

  /** Returns lost cells over offered cells. */
  public OptionalDouble clr() {
    return outcome instanceof Outcome.Solved solved
        ? OptionalDouble.of(solved.solution().clr())
        : OptionalDouble.empty();
  }

  /** Returns E[s] in cells. */
  public OptionalDouble meanContent() {
    return solution().map(Solution::meanContent).orElse(OptionalDouble.empty());
  }

  /** Returns a cell's mean time in the port, sending included, by Little's law; 0 if idle. */
  public OptionalDouble meanDelay() {
    OptionalDouble content = meanContent();
    if (content.isEmpty()) {
      return content;
    }
    double carried = problem.orElseThrow().meanRate() * (1 - clr().orElseThrow());
    return OptionalDouble.of(carried > 0 ? content.getAsDouble() / carried : 0);
  }

  /** Returns the least capacity that meets the loss target with the same waiting places. */
  public OptionalDouble requiredCapacity() {
    OptionalDouble cells =
        solved().map(Outcome.Solved::requiredCapacity).orElse(OptionalDouble.empty());
    // A need equal to the link's rate must come back from cells as that rate, not a hair above.
    return cells.stream()
        .map(rate -> new BigDecimal(rate * cellBits, RATE_DIGITS).doubleValue())
        .findFirst();
  }

  /** Tells whether the loss is known to exceed the target. */
  public boolean violated() {
    return clr().orElse(0) > maxLoss().orElse(1);
  }

  /** Returns how the port stands to its loss target. */
  public Verdict verdict() {
    if (clr().isEmpty()) {
      return Verdict.INCOMPLETE;
    }
    return violated() ? Verdict.MISSED : Verdict.MET;
  }

  private OptionalDouble ofProblem(ToDoubleFunction<QueueProblem> figure) {
    return problem.isPresent()
        ? OptionalDouble.of(figure.applyAsDouble(problem.get()))
        : OptionalDouble.empty();
  }
}
