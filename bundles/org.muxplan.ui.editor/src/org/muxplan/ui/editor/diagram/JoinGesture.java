package org.muxplan.ui.editor.diagram;

import static org.muxplan.model.MuxplanPackage.Literals.LINK__FROM;
import static org.muxplan.model.MuxplanPackage.Literals.LINK__TO;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.muxplan.model.Link;
import org.muxplan.model.Node;
import org.muxplan.presentation.Theme;
import org.muxplan.presentation.scene.Card;
import org.muxplan.presentation.scene.Emphasis;
import org.muxplan.presentation.scene.Painter;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Surface;
import org.muxplan.ui.editor.session.Session;

/** Draws an arrow from a node to another: by dragging, or by a click on each. */
final class JoinGesture implements Gesture {
  private final Picture picture;
  private final Card fixed;
  private final boolean backwards;
  private final Consumer<Node> join;
  private Point end;
  private boolean firstClick;

  private JoinGesture(
      Picture picture, Card fixed, Point at, boolean backwards, Consumer<Node> join) {
    this.picture = picture;
    this.fixed = fixed;
    this.backwards = backwards;
    this.join = join;
    end = at;
  }

  /** Starts a new link or flow at a card. */
  static JoinGesture from(Picture picture, Card card, Point at, Consumer<Node> join) {
    JoinGesture gesture = new JoinGesture(picture, card, at, false, join);
    gesture.firstClick = true;
    return gesture;
  }

  /** Drags the start or the end of a link to another node. */
  static JoinGesture reconnecting(
      Session session, Picture picture, Link link, boolean start, Point at) {
    Card fixed = picture.scene().card(start ? link.getTo() : link.getFrom()).orElseThrow();
    return new JoinGesture(
        picture,
        fixed,
        at,
        start,
        node -> session.execute(session.edits().set(link, start ? LINK__FROM : LINK__TO, node)));
  }

  @Override
  public void move(Point to) {
    end = to;
  }

  @Override
  public boolean release(Point at) {
    end = at;
    if (firstClick && fixed.extent().contains(at)) {
      firstClick = false;
      return false;
    }
    target().ifPresent(card -> join.accept(card.node()));
    return true;
  }

  @Override
  public void paint(Surface surface, Theme theme, double zoom) {
    Surface.Pen ring = new Surface.Pen(theme.accent(), 2 / zoom);
    surface.outline(fixed.box().grown(3), 10, ring);
    target().ifPresent(card -> surface.outline(card.box().grown(3), 10, ring));
    if (!fixed.box().contains(end)) {
      Point edge = fixed.box().edgeTowards(end);
      new Painter(surface, theme, zoom, Emphasis.NONE)
          .arrow(
              backwards ? List.of(end, edge) : List.of(edge, end),
              new Surface.Pen(theme.accent(), 2 / zoom, true));
    }
  }

  private Optional<Card> target() {
    return picture.scene().cardAt(end).filter(card -> card.node() != fixed.node());
  }
}
