package org.muxplan.measurement.statistics;

import org.muxplan.measurement.trace.ArrivalSink;

/**
 * Finds on- and off-periods by the gap rule of "Bursty traffic modelling and multiplexing
 * performance analysis in ATM networks": a burst goes on if the next arrival comes within the time
 * to send what came before at the peak rate, plus a tolerance Δ.
 *
 * <p>The paper counts the waiting towards the on-period, which raises the mean rate. Here an
 * on-period is the time that its bytes take at the peak rate, and the rest of the cycle is off.
 */
public final class Bursts implements ArrivalSink {
  private final double peakRate;
  private final double tolerance;
  private final Lengths on = new Lengths();
  private final Lengths off = new Lengths();
  private double start;
  private double sent;
  private double volume;

  /** Creates a finder with a peak in bytes per second and a tolerance in seconds. */
  public Bursts(double peakRate, double tolerance) {
    this.peakRate = peakRate;
    this.tolerance = tolerance;
  }

  @Override
  public void arrive(double time, double bytes) {
    if (bytes == 0) {
      return;
    }
    if (volume > 0 && time - sent > tolerance) {
      off.add(Math.max(time - sent, time - start - volume / peakRate));
      finish();
    }
    start = volume == 0 ? time : start;
    sent = Math.max(sent, time) + bytes / peakRate;
    volume += bytes;
  }

  /** Ends the burst that is going on. */
  public void finish() {
    if (volume > 0) {
      on.add(volume / peakRate);
      volume = 0;
    }
  }

  /** Returns Δ in seconds. */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the on-periods, in seconds. */
  public Lengths on() {
    return on;
  }

  /** Returns the off-periods, in seconds. */
  public Lengths off() {
    return off;
  }
}
