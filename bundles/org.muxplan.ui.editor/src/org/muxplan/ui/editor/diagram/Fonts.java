package org.muxplan.ui.editor.diagram;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.muxplan.presentation.scene.Surface.Lettering;

/**
 * The system font in the sizes that a scene has left room for, with the extents of texts. Text is
 * drawn in a font of the right size, as scaled text is blurred and unevenly spaced.
 */
final class Fonts {
  private static final String SAMPLE = "Gateway 155.52 Mbit/s load 73.4%";
  private static final double TOLERANCE = 1.08;
  private static final int MOST_REMEMBERED = 20_000;

  private record Face(int points, boolean bold) {}

  private record Written(String text, Font font) {}

  private final Display display;
  private final Map<Face, Font> fonts = new HashMap<>();
  private final Map<Written, Point> extents = new HashMap<>();
  private final GC ruler;

  Fonts(Control owner) {
    display = owner.getDisplay();
    Image blank = new Image(display, 1, 1);
    ruler = new GC(blank);
    ruler.setAdvanced(true);
    owner.addListener(
        SWT.Dispose,
        event -> {
          ruler.dispose();
          blank.dispose();
          fonts.values().forEach(Font::dispose);
        });
  }

  /** The largest font that fits. Points differ among systems, so it is found by measuring. */
  Font of(Lettering lettering, double zoom) {
    double room = TOLERANCE * zoom * lettering.estimate(SAMPLE);
    for (int points = (int) Math.ceil(lettering.size() * zoom); ; points--) {
      Font font = fonts.computeIfAbsent(new Face(points, lettering.isBold()), this::create);
      if (points == 1 || extent(SAMPLE, font).x <= room) {
        return font;
      }
    }
  }

  /** The pixels that a text takes. */
  Point extent(String text, Font font) {
    if (extents.size() > MOST_REMEMBERED) {
      extents.clear();
    }
    return extents.computeIfAbsent(
        new Written(text, font),
        key -> {
          ruler.setFont(font);
          return ruler.stringExtent(text);
        });
  }

  private Font create(Face face) {
    String family = display.getSystemFont().getFontData()[0].getName();
    return new Font(display, family, face.points(), face.bold() ? SWT.BOLD : SWT.NORMAL);
  }
}
