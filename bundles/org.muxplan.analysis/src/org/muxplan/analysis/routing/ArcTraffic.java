package org.muxplan.analysis.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.muxplan.analysis.result.PortTraffic;
import org.muxplan.analysis.scenario.FlowSpec;
import org.muxplan.analysis.scenario.LinkSpec;
import org.muxplan.analysis.scenario.Scenario;
import org.muxplan.analysis.scenario.Subject;
import org.muxplan.queueing.Feed;
import org.muxplan.queueing.Source;
import org.muxplan.queueing.SourceGroup;

/** The flows on one direction of a link, summed by class and by the link that they came over. */
final class ArcTraffic {

  /** The permanent sources of one class. */
  private static final class ClassCount {
    private final Source source;
    private long sources;

    ClassCount(Source source) {
      this.source = source;
    }
  }

  /** Sources that start here with one peak rate, or cells that come over one arc. */
  private static final class Inflow {
    private long sources;
    private double meanRate;
  }

  private final Map<String, ClassCount> classes = new LinkedHashMap<>(4);
  private final List<PortTraffic> admitted = new ArrayList<>();
  private final Map<Double, Inflow> localByPeakRate = new HashMap<>(4);
  private final Map<Integer, Inflow> byInputArc = new HashMap<>(4);
  private double meanRate;
  private Optional<Subject> fault = Optional.empty();

  /**
   * Adds a flow that has sources.
   *
   * @param inputArc the arc before this one on its route, or {@link Scenario#NONE}
   */
  void add(FlowSpec flow, SourceGroup group, double flowRate, int inputArc) {
    String classId = flow.trafficClass().id();
    if (group.offeredErlangs().isPresent()) {
      admitted.add(new PortTraffic(classId, Optional.of(flow.id()), group));
    } else {
      classes.computeIfAbsent(classId, id -> new ClassCount(group.source())).sources +=
          group.count();
    }
    Inflow inflow =
        inputArc == Scenario.NONE
            ? localByPeakRate.computeIfAbsent(group.source().peakRate(), rate -> new Inflow())
            : byInputArc.computeIfAbsent(inputArc, arc -> new Inflow());
    inflow.sources += group.count();
    inflow.meanRate += flowRate;
    meanRate += flowRate;
  }

  /** Notes that a flow of unknown traffic passes. */
  void spoil(Subject cause) {
    fault = fault.or(() -> Optional.of(cause));
  }

  Optional<Subject> fault() {
    return fault;
  }

  /** Returns the offered cells per second. */
  double meanRate() {
    return meanRate;
  }

  long sources() {
    return Stream.concat(localByPeakRate.values().stream(), byInputArc.values().stream())
        .mapToLong(inflow -> inflow.sources)
        .sum();
  }

  List<PortTraffic> parts() {
    List<PortTraffic> parts = new ArrayList<>();
    classes.forEach(
        (id, count) -> {
          SourceGroup group = new SourceGroup(count.source, Math.toIntExact(count.sources));
          parts.add(new PortTraffic(id, Optional.empty(), group));
        });
    parts.addAll(admitted);
    return parts;
  }

  /** Returns the lines that bring the cells; none if all start here or a link's rate is unknown. */
  List<Feed> feeds(Scenario scenario) {
    List<Feed> feeds = new ArrayList<>();
    for (Map.Entry<Integer, Inflow> input : byInputArc.entrySet()) {
      LinkSpec link = scenario.link(input.getKey());
      if (link.fault().isPresent()) {
        return List.of();
      }
      double channelRate = link.capacity() / link.channels();
      feeds.add(new Feed(channelRate, link.channels(), input.getValue().meanRate));
    }
    if (!feeds.isEmpty()) {
      localByPeakRate.forEach(
          (rate, local) ->
              feeds.add(new Feed(rate, Math.toIntExact(local.sources), local.meanRate)));
    }
    return feeds;
  }
}
