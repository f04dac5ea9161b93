package org.muxplan.analysis.whatif;

import java.util.List;
import java.util.Optional;
import org.muxplan.analysis.result.Finding;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.Verdict;

/**
 * What a sweep found.
 *
 * @param variable what was varied
 * @param element the id of the link, multiplexer or flow; empty for growth
 * @param points the results by rising value
 * @param thresholds where the first target breaks as the load on the queues rises; then, if one
 *     does, where the first breaks the other way, as a delay does in a growing buffer
 * @param missedThroughout the targets that are missed at every value
 * @param faults faulty input and queues that could not be solved at some value
 */
public record SweepResult(
    Variable variable,
    String element,
    List<Point> points,
    List<Threshold> thresholds,
    List<Finding> missedThroughout,
    List<Finding> faults) {

  /**
   * The network at one value.
   *
   * @param value the variable's value
   * @param verdict how the whole network stands
   * @param missed the number of targets that it misses
   * @param worstPort the worst of the ports that the variable touches
   */
  public record Point(double value, Verdict verdict, int missed, Optional<PortResult> worstPort) {}

  /**
   * Two neighbouring values between which a target breaks.
   *
   * @param holds the last value at which it is met
   * @param breaks the first value at which it is missed
   * @param finding the missed target at that value
   */
  public record Threshold(double holds, double breaks, Finding finding) {}

  /** Copies the lists. */
  public SweepResult {
    points = List.copyOf(points);
    thresholds = List.copyOf(thresholds);
    missedThroughout = List.copyOf(missedThroughout);
    faults = List.copyOf(faults);
  }

  /** Returns the worst verdict over all values. */
  public Verdict verdict() {
    return points.stream().map(Point::verdict).reduce(Verdict.MET, Verdict::and);
  }
}
