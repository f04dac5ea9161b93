package org.muxplan.ui.editor.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.muxplan.presentation.Theme;
import org.muxplan.presentation.scene.Box;
import org.muxplan.presentation.scene.Card;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Scene;
import org.muxplan.presentation.scene.Surface;

/** Writes the names of nodes that are too small to hold them, as many as there is room for. */
final class DistantNames {
  private static final double HEIGHT = 14;
  private static final int MOST = 120;
  private static final int MOST_LETTERS = 24;

  private DistantNames() {}

  /** Draws on a surface whose units are pixels. Nodes that need action are named first. */
  static void paint(Surface pixels, Theme theme, Scene scene, Viewport view, Rectangle canvas) {
    Box visible = view.toScene(canvas);
    List<Card> cards =
        scene.cards().stream()
            .filter(card -> visible.touches(card.box()))
            .sorted(Comparator.comparing(card -> !card.state().needsAction()))
            .toList();
    if (cards.size() > MOST) {
      return;
    }
    List<Box> taken = new ArrayList<>(cards.stream().map(card -> inPixels(card, view)).toList());
    for (Card card : cards) {
      String name =
          card.title().length() > MOST_LETTERS
              ? card.title().substring(0, MOST_LETTERS) + "…"
              : card.title();
      Box node = inPixels(card, view);
      double width = pixels.width(name, Surface.Lettering.SMALL) + 2;
      double down = (node.height() + HEIGHT) / 2 + 2;
      double across = (node.width() + width) / 2 + 3;
      Point centre = node.centre();
      Stream.of(
              centre.plus(0, down),
              centre.plus(across, 0),
              centre.plus(-across, 0),
              centre.plus(0, -down))
          .map(place -> Box.around(place, width, HEIGHT))
          .filter(box -> taken.stream().noneMatch(box::touches))
          .findFirst()
          .ifPresent(
              box -> {
                taken.add(box);
                pixels.fill(box.grown(-1), 2, theme.ground());
                pixels.text(
                    name,
                    box.centre(),
                    Surface.Anchor.MIDDLE,
                    Surface.Lettering.SMALL,
                    theme.text());
              });
    }
  }

  private static Box inPixels(Card card, Viewport view) {
    return Viewport.HOME.toScene(view.toPixels(card.box()));
  }
}
