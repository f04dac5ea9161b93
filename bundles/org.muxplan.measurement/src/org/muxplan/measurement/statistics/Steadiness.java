package org.muxplan.measurement.statistics;

import org.muxplan.measurement.trace.ArrivalSink;

/** Recognises constant-rate traffic by how far it strays from a steady flow at its mean rate. */
public final class Steadiness implements ArrivalSink {
  private static final double JITTER_PACKETS = 3;
  private static final double DRIFT = 0.01;
  private static final double SAME_RATE = 1.1;

  private final Survey survey;
  private double bytes;
  private double mostAhead = Double.NEGATIVE_INFINITY;
  private double mostBehind = Double.POSITIVE_INFINITY;

  /** Starts on a trace that has been surveyed. */
  public Steadiness(Survey survey) {
    this.survey = survey;
  }

  @Override
  public void arrive(double time, double size) {
    double ahead = bytes - survey.meanRate() * time;
    mostAhead = Math.max(mostAhead, ahead);
    mostBehind = Math.min(mostBehind, ahead);
    bytes += size;
  }

  /**
   * Tells whether the rate is constant. Intervals must all be within 10% above the mean. Packets
   * must stray by at most three packets, or come at one pace and stray by at most 1% of the trace.
   */
  public boolean isConstantRate() {
    if (survey.interval() > 0) {
      return survey.peakRate() <= SAME_RATE * survey.meanRate();
    }
    double stray = mostAhead - mostBehind;
    Spacing spacing = survey.spacing();
    boolean paced = spacing.shareAtPace() >= 0.9 && spacing.pace() <= SAME_RATE * survey.meanRate();
    boolean enough = survey.arrivals() >= 10 * JITTER_PACKETS;
    return (paced || enough) && stray <= JITTER_PACKETS * survey.meanSize()
        || paced && stray <= DRIFT * survey.bytes();
  }
}
