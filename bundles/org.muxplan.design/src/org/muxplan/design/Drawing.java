package org.muxplan.design;

import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.presentation.scene.Point;

/** The geometry of a diagram just after a change, in pixels. */
record Drawing(Network network, List<Shape> shapes, List<Line> lines) {

  /** What the change did to a shape. */
  enum Change {
    NONE,
    /** The planner has put it where it is. */
    PUT,
    /** It is new and has no place yet. */
    UNPLACED
  }

  /** Moves a shape. */
  interface Mover {
    Command moveTo(EditingDomain domain, Point corner);
  }

  /** Draws a line through the given points, of which the first and last are its ends' centres. */
  interface Bender {
    Command bendThrough(EditingDomain domain, List<Point> points);
  }

  /** A node or a traffic class, by its top left corner. */
  record Shape(Element element, Point corner, Change change, Mover mover) {}

  /** A link or a flow. */
  record Line(Element element, Node from, Node to, boolean isNew, Bender bender) {}
}
