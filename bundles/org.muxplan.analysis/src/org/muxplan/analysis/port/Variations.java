package org.muxplan.analysis.port;

import java.util.ArrayList;
import java.util.List;
import org.muxplan.queueing.Feed;
import org.muxplan.queueing.QueueProblem;
import org.muxplan.queueing.SourceGroup;

/** A port's problem with more or fewer sources. */
final class Variations {
  private Variations() {}

  /** Changes one group's count. Sources beyond the present ones start at the multiplexer. */
  static QueueProblem withCount(QueueProblem problem, SourceGroup group, int count) {
    List<SourceGroup> groups = new ArrayList<>(problem.groups());
    groups.remove(group);
    groups.add(group.withCount(count));
    List<Feed> feeds = new ArrayList<>(problem.feeds());
    if (!feeds.isEmpty() && count > group.count()) {
      double added = Math.max(0, group.withCount(count).meanRate() - group.meanRate());
      feeds.add(new Feed(group.source().peakRate(), count - group.count(), added));
    }
    return new QueueProblem(
        groups, problem.capacity(), problem.channels(), problem.buffer(), problem.maxLoss(), feeds);
  }

  /** Scales every group's count, to the nearest whole number. */
  static QueueProblem scaled(QueueProblem problem, double factor) {
    QueueProblem scaled = problem;
    for (SourceGroup group : problem.groups()) {
      scaled = withCount(scaled, group, (int) Math.rint(group.count() * factor));
    }
    return scaled;
  }
}
