package org.muxplan.analysis.scenario;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.muxplan.queueing.SourceGroup;

/**
 * A flow.
 *
 * @param subject the element
 * @param trafficClass its class
 * @param from the index of the node where it starts, or {@link Scenario#NONE}
 * @param to the index of the node where it ends, or {@link Scenario#NONE}
 * @param sources its number of sources, or its admission limit; negative if it is not known
 * @param offeredErlangs the offered call traffic, if calls arrive at random
 * @param route the indices of the links that it asks for; empty for the default route
 * @param fault the element whose error makes this one's traffic unknown
 */
public record FlowSpec(
    Subject subject,
    ClassSpec trafficClass,
    int from,
    int to,
    int sources,
    OptionalDouble offeredErlangs,
    List<Integer> route,
    Optional<Subject> fault) {

  /** Returns the flow's id. */
  public String id() {
    return subject.id();
  }

  /** Tells whether both ends are known. */
  public boolean hasEnds() {
    return from != Scenario.NONE && to != Scenario.NONE;
  }

  /** Returns the sources of a flow without a fault. */
  public SourceGroup group() {
    return new SourceGroup(trafficClass.source().orElseThrow(), sources, offeredErlangs);
  }

  /** Returns the same flow with other traffic. */
  public FlowSpec withTraffic(int newSources, OptionalDouble newErlangs) {
    return new FlowSpec(subject, trafficClass, from, to, newSources, newErlangs, route, fault);
  }

  FlowSpec avoiding(int link) {
    return route.contains(link)
        ? new FlowSpec(subject, trafficClass, from, to, sources, offeredErlangs, List.of(), fault)
        : this;
  }
}
