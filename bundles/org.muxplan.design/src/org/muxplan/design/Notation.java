package org.muxplan.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.muxplan.design.Drawing.Change;
import org.muxplan.design.Drawing.Line;
import org.muxplan.design.Drawing.Shape;
import org.muxplan.model.Element;
import org.muxplan.model.Flow;
import org.muxplan.model.Multiplexer;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.presentation.scene.Point;

/** Reads and writes geometry in GMF's notation model, an ordinary EMF model. */
final class Notation {
  private static final int HALF_LABEL_HEIGHT = 11;
  private static final int HALF_LABEL_WIDTH = 45;

  private Notation() {}

  /** Reads a GMF diagram just after the given changes. */
  static Optional<Drawing> read(EObject diagram, List<Notification> changes) {
    if (!(shownBy(diagram) instanceof Network network) || network.eResource() == null) {
      return Optional.empty();
    }
    Set<Object> changed = changedBy(changes);
    Set<EObject> unplaced = Sirius.takeUnplaced(diagram);
    List<Shape> shapes = new ArrayList<>();
    for (EObject view : list(diagram, "children")) {
      if (shownBy(view) instanceof Element element
          && element.eContainer() == network
          && get(view, "layoutConstraint") instanceof EObject bounds) {
        boolean put = changed.contains(view) || changed.contains(bounds);
        Change change = unplaced.contains(view) ? Change.UNPLACED : put ? Change.PUT : Change.NONE;
        Point corner = new Point((Integer) get(bounds, "x"), (Integer) get(bounds, "y"));
        shapes.add(new Shape(element, corner, change, (domain, to) -> move(domain, bounds, to)));
      }
    }
    List<Line> lines = new ArrayList<>();
    for (EObject edge : list(diagram, "edges")) {
      if (shownBy(edge) instanceof Element element
          && shownBy(get(edge, "source")) instanceof Node from
          && shownBy(get(edge, "target")) instanceof Node to) {
        boolean isNew = changed.contains(edge);
        lines.add(new Line(element, from, to, isNew, (domain, way) -> bend(domain, edge, way)));
      }
    }
    return Optional.of(new Drawing(network, shapes, lines));
  }

  /** The views that were added and the bounds that were moved. */
  private static Set<Object> changedBy(List<Notification> changes) {
    Set<Object> changed = new HashSet<>();
    for (Notification change : changes) {
      if (change.getEventType() == Notification.ADD) {
        changed.add(change.getNewValue());
      } else if (change.getFeature() instanceof EStructuralFeature feature
          && List.of("x", "y").contains(feature.getName())) {
        changed.add(change.getNotifier());
      }
    }
    return changed;
  }

  /**
   * Gives each multiplexer a size. Sirius leaves it open, and then finds no room for the results
   * when it opens the diagram.
   */
  static Command size(EditingDomain domain, EObject diagram) {
    CompoundCommand steps = new CompoundCommand();
    for (EObject view : list(diagram, "children")) {
      if (shownBy(view) instanceof Multiplexer
          && get(view, "layoutConstraint") instanceof EObject bounds) {
        Point half = Placement.HALF_MULTIPLEXER;
        Map.of("width", half.x(), "height", half.y())
            .forEach(
                (side, least) -> {
                  if ((Integer) get(bounds, side) < 2 * least) {
                    steps.append(set(domain, bounds, side, 2 * least.intValue()));
                  }
                });
      }
    }
    return steps;
  }

  private static Command move(EditingDomain domain, EObject bounds, Point corner) {
    return set(domain, bounds, "x", (int) corner.x())
        .chain(set(domain, bounds, "y", (int) corner.y()));
  }

  private static Command bend(EditingDomain domain, EObject edge, List<Point> points) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    String text =
        points.stream()
            .map(p -> "[" + offset(p, first) + ", " + offset(p, last) + "]")
            .collect(Collectors.joining("$"));
    CompoundCommand steps = new CompoundCommand();
    for (String end : List.of("sourceAnchor", "targetAnchor")) {
      if (get(edge, end) instanceof EObject anchor) {
        steps.append(set(domain, anchor, "id", "(0.5,0.5)"));
      }
    }
    EObject label = (EObject) get(list(edge, "children").get(0), "layoutConstraint");
    steps.append(set(domain, label, "x", 0));
    steps.append(set(domain, label, "y", labelOffset(first, last, shownBy(edge) instanceof Flow)));
    EObject bendpoints = (EObject) get(edge, "bendpoints");
    EDataType type = (EDataType) feature(bendpoints, "points").getEType();
    steps.append(set(domain, bendpoints, "points", EcoreUtil.createFromString(type, text)));
    return steps;
  }

  /** Lifts a label clear of its line. GMF measures this to the right of the line's direction. */
  private static int labelOffset(Point from, Point to, boolean isWide) {
    double steepness = Math.abs(to.y() - from.y()) / from.distanceTo(to);
    int lift =
        (int) (HALF_LABEL_HEIGHT + Math.min((isWide ? 2.5 : 1) * steepness, 1) * HALF_LABEL_WIDTH);
    return from.x() <= to.x() ? -lift : lift;
  }

  private static String offset(Point point, Point origin) {
    return Math.round(point.x() - origin.x()) + ", " + Math.round(point.y() - origin.y());
  }

  private static Command set(EditingDomain domain, EObject owner, String name, Object value) {
    return new SetCommand(domain, owner, feature(owner, name), value);
  }

  private static EObject shownBy(Object view) {
    return view instanceof EObject known ? Sirius.target((EObject) get(known, "element")) : null;
  }

  private static List<EObject> list(EObject owner, String name) {
    return ((List<?>) get(owner, name)).stream().map(EObject.class::cast).toList();
  }

  private static Object get(EObject owner, String name) {
    return owner.eGet(feature(owner, name));
  }

  private static EStructuralFeature feature(EObject owner, String name) {
    return owner.eClass().getEStructuralFeature(name);
  }
}
