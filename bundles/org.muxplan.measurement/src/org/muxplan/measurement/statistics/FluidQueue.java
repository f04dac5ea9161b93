package org.muxplan.measurement.statistics;

/** A queue of bytes that starts empty and drains at a constant rate. */
public final class FluidQueue implements FlowSink {
  private final double capacity;
  private final double buffer;
  private double level;
  private double time;
  private double area;
  private double offered;
  private double lost;

  /** Creates a queue with a capacity in bytes per second and a buffer that may be infinite. */
  public FluidQueue(double capacity, double buffer) {
    this.capacity = capacity;
    this.buffer = buffer;
  }

  @Override
  public void flow(double seconds, double bytes) {
    double change = bytes - capacity * seconds;
    double unbounded = level + change;
    double next = unbounded < 0 ? 0 : Math.min(buffer, unbounded);
    double moving = next == unbounded ? seconds : seconds * (next - level) / change;
    area += moving * (level + next) / 2 + (seconds - moving) * next;
    lost += unbounded > buffer ? unbounded - buffer : 0;
    offered += bytes;
    time += seconds;
    level = next;
  }

  /** Returns the bytes that wait, averaged over time. */
  public double meanBacklog() {
    return time == 0 ? 0 : area / time;
  }

  /** Returns lost bytes over offered bytes. */
  public double loss() {
    return offered == 0 ? 0 : lost / offered;
  }
}
