package org.muxplan.analysis.routing;

import java.util.List;
import java.util.Optional;
import org.muxplan.analysis.result.PortTraffic;
import org.muxplan.queueing.QueueProblem;

/**
 * A port that is ready to be solved, or that cannot be.
 *
 * @param arc its number in the scenario
 * @param label such as {@code south → hub}
 * @param traffic what passes
 * @param problem its queue, unless something is in the way
 * @param obstacle a sentence on what is in the way; empty if nothing is
 */
public record PortSetup(
    int arc,
    String label,
    List<PortTraffic> traffic,
    Optional<QueueProblem> problem,
    String obstacle) {}
