package org.muxplan.analysis.result;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Something that the planner should know about one element.
 *
 * @param code the kind of finding
 * @param element the element's id; a port's multiplexer; empty for the network itself and for an
 *     element without an id
 * @param line the line in the file, from 1, or 0 if the element was not read from a file
 * @param message whole sentences that name the element and say what to do
 * @param port the port that is concerned; for a flow's missed target, the one that adds most to it
 * @param requiredCapacity a capacity in bit/s that clears the finding when set on {@link #link}
 */
public record Finding(
    Code code,
    String element,
    int line,
    String message,
    Optional<PortId> port,
    OptionalDouble requiredCapacity) {

  /** Creates a finding that concerns no port. */
  public Finding(Code code, String element, int line, String message) {
    this(code, element, line, message, Optional.empty(), OptionalDouble.empty());
  }

  /** Returns how much the finding matters. */
  public Severity severity() {
    return code.severity();
  }

  /** Returns the id of the link that is concerned, if one is. */
  public Optional<String> link() {
    boolean onLink = code == Code.ACCESS_OVERLOAD || code == Code.OVERLOAD;
    return port.map(PortId::link).or(() -> onLink ? Optional.of(element) : Optional.empty());
  }
}
