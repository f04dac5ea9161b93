package org.muxplan.ui.editor.diagram;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.muxplan.presentation.scene.Surface.Lettering;

/** The system font in the sizes that a scene has left room for, with the extents of texts. */
final class Fonts {
  private static final String SAMPLE = "Gateway 155.52 Mbit/s load 73.4%";
  private static final int MOST_REMEMBERED = 20_000;

  private record Key(String text, Lettering lettering) {}

  private final Map<Lettering, Font> fonts = new EnumMap<>(Lettering.class);
  private final Map<Key, org.eclipse.swt.graphics.Point> extents = new HashMap<>();
  private final GC ruler;

  Fonts(Control owner) {
    Image blank = new Image(owner.getDisplay(), 1, 1);
    ruler = new GC(blank);
    ruler.setAdvanced(true);
    for (Lettering lettering : Lettering.values()) {
      fonts.put(lettering, fitting(owner.getDisplay(), lettering));
    }
    owner.addListener(
        SWT.Dispose,
        event -> {
          ruler.dispose();
          blank.dispose();
          fonts.values().forEach(Font::dispose);
        });
  }

  /** Fonts are sized in points, which differ among systems, so the size is found by measuring. */
  private Font fitting(Display display, Lettering lettering) {
    String family = display.getSystemFont().getFontData()[0].getName();
    for (int points = lettering.size(); ; points--) {
      Font font = new Font(display, family, points, lettering.isBold() ? SWT.BOLD : SWT.NORMAL);
      ruler.setFont(font);
      boolean fits = ruler.stringExtent(SAMPLE).x <= 1.06 * lettering.estimate(SAMPLE);
      ruler.setFont(null);
      if (fits || points == 1) {
        return font;
      }
      font.dispose();
    }
  }

  Font of(Lettering lettering) {
    return fonts.get(lettering);
  }

  org.eclipse.swt.graphics.Point extent(String text, Lettering lettering) {
    if (extents.size() > MOST_REMEMBERED) {
      extents.clear();
    }
    return extents.computeIfAbsent(
        new Key(text, lettering),
        key -> {
          ruler.setFont(of(lettering));
          return ruler.stringExtent(text);
        });
  }
}
