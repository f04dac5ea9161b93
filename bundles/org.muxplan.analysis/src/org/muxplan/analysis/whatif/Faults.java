package org.muxplan.analysis.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.muxplan.analysis.result.Code;
import org.muxplan.analysis.result.Finding;

/** Gathers the faults met in many variations of a network, each once. */
final class Faults {

  private record Place(Target target, int line, String inputMessage) {}

  private final Map<Place, Finding> firstSeen = new LinkedHashMap<>();

  /**
   * Notes faults.
   *
   * @param when the variation, such as "With link 'a' down", or empty
   */
  void note(List<Finding> faults, String when) {
    for (Finding fault : faults) {
      boolean varies = fault.code() == Code.UNSOLVED;
      String message = varies && !when.isEmpty() ? when + ", " + fault.message() : fault.message();
      firstSeen.putIfAbsent(
          new Place(Target.of(fault), fault.line(), varies ? "" : message),
          new Finding(
              fault.code(),
              fault.element(),
              fault.line(),
              message,
              fault.port(),
              OptionalDouble.empty()));
    }
  }

  List<Finding> toList() {
    return List.copyOf(firstSeen.values());
  }
}
