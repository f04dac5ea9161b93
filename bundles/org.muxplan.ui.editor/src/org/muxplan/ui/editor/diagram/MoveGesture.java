package org.muxplan.ui.editor.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.muxplan.model.Node;
import org.muxplan.presentation.Position;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Scene;
import org.muxplan.ui.editor.session.Session;

/** Drags the selected nodes, with the one under the pointer snapping to a grid. */
final class MoveGesture implements Gesture {
  static final int GRID = 10;

  private final Session session;
  private final Picture picture;
  private final Node grabbed;
  private final Point start;
  private final double slack;
  private final Map<Node, Position> places = new HashMap<>();

  /** A press that strays less than {@code slack} is a click, which selects that node alone. */
  MoveGesture(Session session, Picture picture, Node grabbed, Point start, double slack) {
    this.session = session;
    this.picture = picture;
    this.grabbed = grabbed;
    this.start = start;
    this.slack = slack;
  }

  @Override
  public void move(Point to) {
    if (places.isEmpty() && to.distanceTo(start) < slack) {
      return;
    }
    Position from = picture.positionOf(grabbed);
    Position target =
        Scene.positionAt(Scene.pointAt(from).plus(to.x() - start.x(), to.y() - start.y()), GRID);
    for (Node node : session.selected(Node.class)) {
      places.put(node, picture.positionOf(node).plus(target.x() - from.x(), target.y() - from.y()));
    }
  }

  @Override
  public boolean release(Point at) {
    if (places.isEmpty()) {
      session.select(List.of(grabbed));
    } else {
      picture.move(places);
    }
    return true;
  }

  @Override
  public Scene preview(Scene scene) {
    return places.isEmpty() ? scene : scene.with(places);
  }
}
