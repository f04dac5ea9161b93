package org.muxplan.ui.editor.diagram;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.presentation.Theme;
import org.muxplan.presentation.scene.Box;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Surface;
import org.muxplan.ui.editor.session.Session;

/** Adds what a dragged rectangle touches to the selection. */
final class MarqueeGesture implements Gesture {
  private final Session session;
  private final Picture picture;
  private final Point start;
  private Point end;

  MarqueeGesture(Session session, Picture picture, Point start) {
    this.session = session;
    this.picture = picture;
    this.start = start;
    end = start;
  }

  @Override
  public void move(Point to) {
    end = to;
  }

  @Override
  public boolean release(Point at) {
    List<EObject> selection = new ArrayList<>(session.selected());
    selection.addAll(picture.scene().pick(Box.between(start, at)));
    session.select(selection);
    return true;
  }

  @Override
  public void paint(Surface surface, Theme theme, double zoom) {
    if (!end.equals(start)) {
      surface.outline(Box.between(start, end), 0, new Surface.Pen(theme.accent(), 1 / zoom));
    }
  }
}
