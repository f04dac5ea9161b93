package org.muxplan.queueing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The FIFO queue at one output port.
 *
 * <p>A slot is the time to send one cell on one channel. With m arrivals in a slot the backlog
 * moves as b' = max(0, min(buffer, b + m − channels)).
 *
 * <p>Groups are kept in a canonical form: empty ones dropped, like ones merged, all sorted. Two
 * problems that differ only in the order or the splitting of their groups are therefore equal.
 *
 * @param groups the sources
 * @param capacity the link's rate over all its channels, in cells per second
 * @param channels c, the number of servers that share the capacity
 * @param buffer S, the number of waiting places
 * @param maxLoss the loss ratio to stay within
 * @param feeds all the lines over which the cells arrive, or none if only their own peak rates
 *     limit the sources; the automatic method heeds them, a solver need not
 */
public record QueueProblem(
    List<SourceGroup> groups,
    double capacity,
    int channels,
    int buffer,
    double maxLoss,
    List<Feed> feeds) {

  private static final Comparator<SourceGroup> GROUP_ORDER =
      Comparator.comparingDouble((SourceGroup g) -> g.source().peakRate())
          .thenComparingDouble(g -> g.source().activity())
          .thenComparingInt(SourceGroup::count)
          .thenComparing(SourceGroup::toString);

  private static final Comparator<Feed> FEED_ORDER =
      Comparator.comparingDouble(Feed::rate)
          .thenComparingInt(Feed::lines)
          .thenComparingDouble(Feed::meanRate);

  /** Checks the parameters and brings groups and feeds into canonical form. */
  public QueueProblem {
    Require.positive(capacity, "The capacity");
    Require.that(channels >= 1, "There must be at least one channel");
    Require.that(buffer >= 0, "The buffer must be zero or more");
    Require.that(maxLoss >= 0 && maxLoss <= 1, "The loss target must be from 0 to 1");
    groups = canonical(groups);
    feeds = feeds.stream().filter(feed -> feed.lines() > 0).sorted(FEED_ORDER).toList();
  }

  /** Creates a problem whose sources start at the port. */
  public QueueProblem(
      List<SourceGroup> groups, double capacity, int channels, int buffer, double maxLoss) {
    this(groups, capacity, channels, buffer, maxLoss, List.of());
  }

  private static List<SourceGroup> canonical(List<SourceGroup> groups) {
    Map<Source, Long> counts = new LinkedHashMap<>();
    List<SourceGroup> result = new ArrayList<>();
    for (SourceGroup group : groups) {
      if (group.offeredErlangs().isPresent()) {
        result.add(group);
      } else {
        counts.merge(group.source(), (long) group.count(), Long::sum);
      }
    }
    counts.forEach(
        (source, count) -> {
          Require.that(count <= Integer.MAX_VALUE, "A port takes at most 2e9 sources of a class");
          result.add(new SourceGroup(source, count.intValue()));
        });
    result.removeIf(group -> group.count() == 0);
    result.sort(GROUP_ORDER);
    return List.copyOf(result);
  }

  /** Returns the offered cells per second. */
  public double meanRate() {
    return groups.stream().mapToDouble(SourceGroup::meanRate).sum();
  }

  /** Returns the cells per second with every source on. */
  public double peakRate() {
    return groups.stream().mapToDouble(SourceGroup::peakRate).sum();
  }

  /** Returns the offered rate over the capacity. */
  public double load() {
    return meanRate() / capacity;
  }

  /** Returns the slots per second, which is one channel's rate. */
  public double slotRate() {
    return capacity / channels;
  }

  /** Returns the number of sources, with every admission limit reached. */
  public long sources() {
    return groups.stream().mapToLong(SourceGroup::count).sum();
  }

  /** Tells whether calls arrive at random in any group. */
  public boolean hasAdmissionControl() {
    return groups.stream().anyMatch(group -> group.offeredErlangs().isPresent());
  }

  /** Returns the same problem at another capacity, in cells per second. */
  public QueueProblem withCapacity(double newCapacity) {
    return new QueueProblem(groups, newCapacity, channels, buffer, maxLoss, feeds);
  }

  /** Returns the same problem with another number of waiting places. */
  public QueueProblem withBuffer(int newBuffer) {
    return new QueueProblem(groups, capacity, channels, newBuffer, maxLoss, feeds);
  }

  /** Returns the same port with other sources, which start at the port. */
  public QueueProblem withGroups(List<SourceGroup> newGroups) {
    return new QueueProblem(newGroups, capacity, channels, buffer, maxLoss);
  }
}
