package org.muxplan.queueing;

import java.util.OptionalDouble;
import org.muxplan.queueing.numerics.CountLaw;

/**
 * Independent sources of one kind.
 *
 * @param source what each of them sends
 * @param count their number, or the admission limit if calls arrive at random
 * @param offeredErlangs the offered call traffic, if calls arrive at random; a call lasts far
 *     longer than a burst or a busy period of the queue
 */
public record SourceGroup(Source source, int count, OptionalDouble offeredErlangs) {
  /** Checks the parameters. */
  public SourceGroup {
    Require.that(count >= 0, "The number of sources must be zero or more");
    offeredErlangs.ifPresent(erlangs -> Require.positive(erlangs, "The offered traffic"));
  }

  /** Creates a group whose sources are always connected. */
  public SourceGroup(Source source, int count) {
    this(source, count, OptionalDouble.empty());
  }

  /** Returns the same group with another count or admission limit. */
  public SourceGroup withCount(int newCount) {
    return new SourceGroup(source, newCount, offeredErlangs);
  }

  /** Returns the law of the number of connected sources. */
  public CountLaw connected() {
    return offeredErlangs.isPresent()
        ? CountLaw.erlangLoss(offeredErlangs.getAsDouble(), count)
        : CountLaw.fixed(count);
  }

  /** Returns the share of calls that the admission limit refuses. */
  public double callBlocking() {
    return offeredErlangs.isPresent() ? connected().probability(count) : 0;
  }

  /** Returns the group's long-run rate in cells per second. */
  public double meanRate() {
    return source.meanRate() * (offeredErlangs.isPresent() ? connected().mean() : count);
  }

  /** Returns the group's rate with every source on, in cells per second. */
  public double peakRate() {
    return source.peakRate() * count;
  }
}
