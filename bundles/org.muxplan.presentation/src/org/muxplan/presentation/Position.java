package org.muxplan.presentation;

import java.util.Optional;
import org.muxplan.model.Node;

/** The centre of a node, in the units of the model's {@code x} and {@code y}. */
public record Position(double x, double y) {
  /** The position that the model gives a node, if it gives one. */
  public static Optional<Position> of(Node node) {
    return node.isSetX() || node.isSetY()
        ? Optional.of(new Position(node.getX(), node.getY()))
        : Optional.empty();
  }

  /** The position so far to the right and down. */
  public Position plus(double right, double down) {
    return new Position(x + right, y + down);
  }
}
