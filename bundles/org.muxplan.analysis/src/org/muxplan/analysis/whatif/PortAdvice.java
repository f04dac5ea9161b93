package org.muxplan.analysis.whatif;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.muxplan.analysis.parallel.Parallel;
import org.muxplan.analysis.port.Headroom;
import org.muxplan.analysis.port.LineRate;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.analysis.result.PortTraffic;
import org.muxplan.queueing.Progress;
import org.muxplan.queueing.SourceGroup;

/**
 * What else would meet a port's loss target, and how much room the port has.
 *
 * @param port the port
 * @param requiredBuffer the least waiting places that meet the target; empty if none would
 * @param room how many more sources fit, for each part of the port's traffic
 * @param gain the capacity that peak-rate allocation takes over the required capacity
 * @param nextRate the slowest standard rate that meets the target
 */
public record PortAdvice(
    PortResult port,
    OptionalInt requiredBuffer,
    List<Room> room,
    OptionalDouble gain,
    Optional<LineRate> nextRate) {

  /**
   * The room for one class, or one flow of calls, while the other traffic stays.
   *
   * @param traffic the sources now
   * @param most the largest count, or admission limit, that meets the target; empty if it is missed
   *     even without this traffic; {@link Headroom#LIMIT} if any admission limit will do
   */
  public record Room(PortTraffic traffic, OptionalInt most) {

    /** Tells whether the offered calls meet the target with no admission limit at all. */
    public boolean isUnlimited() {
      return most.orElse(0) == Headroom.LIMIT;
    }

    /** Returns how many more sources fit; negative if some must go. */
    public OptionalInt more() {
      return most.isEmpty() || isUnlimited()
          ? OptionalInt.empty()
          : OptionalInt.of(most.getAsInt() - traffic.sources().count());
    }
  }

  /** Copies the list. */
  public PortAdvice {
    room = List.copyOf(room);
  }

  /** Advises on those of the ports that have traffic and figures, in parallel. */
  public static List<PortAdvice> of(List<PortResult> ports, PortSolver solver, Progress progress) {
    List<PortResult> busy =
        ports.stream().filter(port -> port.solved().isPresent() && !port.isIdle()).toList();
    return Parallel.map(busy, (port, stop) -> advise(port, solver, stop), progress);
  }

  private static PortAdvice advise(PortResult port, PortSolver solver, Progress progress) {
    Headroom headroom = new Headroom(solver, port.problem().orElseThrow(), port.solverId());
    OptionalDouble required = port.requiredCapacity();
    return new PortAdvice(
        port,
        headroom.requiredBuffer(progress),
        port.traffic().stream().map(part -> room(part, headroom, progress)).toList(),
        headroom.multiplexingGain(required.orElse(0) / port.cellBits()),
        LineRate.atLeast(required.orElse(Double.POSITIVE_INFINITY)));
  }

  private static Room room(PortTraffic part, Headroom headroom, Progress progress) {
    SourceGroup own = part.sources();
    SourceGroup merged =
        headroom.problem().groups().stream()
            .filter(group -> group.offeredErlangs().isEmpty() && own.offeredErlangs().isEmpty())
            .filter(group -> group.source().equals(own.source()))
            .findFirst()
            .orElse(own);
    int most = headroom.mostSources(merged, progress).orElse(-1);
    if (most != Headroom.LIMIT) {
      most -= merged.count() - own.count();
    }
    return new Room(part, most < 0 ? OptionalInt.empty() : OptionalInt.of(most));
  }
}
