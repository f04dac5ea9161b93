package org.muxplan.ui.editor.diagram;

import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;
import org.muxplan.presentation.scene.Box;

/** Keeps the scroll bars of the canvas in step with its view. */
final class Scrollbars {
  private static final int STEP = 30;

  private final Canvas canvas;
  private int left;
  private int top;

  /** {@code scroll} is told how many pixels to the right and down the user has scrolled. */
  Scrollbars(Canvas canvas, BiConsumer<Integer, Integer> scroll) {
    this.canvas = canvas;
    Listener moved =
        event -> {
          int x = canvas.getHorizontalBar().getSelection();
          int y = canvas.getVerticalBar().getSelection();
          scroll.accept(x - left, y - top);
          left = x;
          top = y;
        };
    canvas.getHorizontalBar().addListener(SWT.Selection, moved);
    canvas.getVerticalBar().addListener(SWT.Selection, moved);
  }

  /** The bars span the page and whatever else is in view. */
  void update(Box page, Viewport view) {
    Rectangle seen = canvas.getClientArea();
    Rectangle all = view.toPixels(page).union(seen);
    left = set(canvas.getHorizontalBar(), -all.x, all.width, seen.width);
    top = set(canvas.getVerticalBar(), -all.y, all.height, seen.height);
  }

  private static int set(ScrollBar bar, int offset, int whole, int seen) {
    if (bar.getSelection() != offset || bar.getMaximum() != whole || bar.getThumb() != seen) {
      bar.setValues(offset, 0, whole, seen, STEP, seen);
    }
    return bar.getSelection();
  }
}
