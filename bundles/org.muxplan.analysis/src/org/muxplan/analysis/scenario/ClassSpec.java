package org.muxplan.analysis.scenario;

import java.util.Optional;
import java.util.OptionalDouble;
import org.muxplan.queueing.Source;

/**
 * A traffic class.
 *
 * @param subject the element
 * @param source what one source sends; empty if the class has an error
 * @param maxLoss the end-to-end loss target
 * @param maxDelay the end-to-end delay target in seconds
 */
public record ClassSpec(
    Subject subject, Optional<Source> source, OptionalDouble maxLoss, OptionalDouble maxDelay) {

  /** Stands in where a flow names no class. */
  static final ClassSpec UNKNOWN =
      new ClassSpec(
          new Subject("traffic class", 0),
          Optional.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** Returns the class's id. */
  public String id() {
    return subject.id();
  }
}
