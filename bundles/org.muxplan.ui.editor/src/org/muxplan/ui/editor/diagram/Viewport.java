package org.muxplan.ui.editor.diagram;

import org.eclipse.swt.graphics.Rectangle;
import org.muxplan.presentation.scene.Box;
import org.muxplan.presentation.scene.Point;

/**
 * The part of a scene that the canvas shows.
 *
 * @param origin the point of the scene in the top left corner
 * @param zoom pixels per unit of the scene
 */
record Viewport(Point origin, double zoom) {
  static final Viewport HOME = new Viewport(new Point(0, 0), 1);

  private static final double LEAST_ZOOM = 0.005;
  private static final double MOST_ZOOM = 4;
  private static final int MARGIN = 16;

  /** The view that has all of a box in the middle of the canvas, at no more than full size. */
  static Viewport fitting(Box box, Rectangle canvas) {
    double zoom =
        Math.min((canvas.width - MARGIN) / box.width(), (canvas.height - MARGIN) / box.height());
    return new Viewport(HOME.origin, Math.max(LEAST_ZOOM, Math.min(1, zoom)))
        .centredOn(box.centre(), canvas);
  }

  Viewport centredOn(Point centre, Rectangle canvas) {
    return new Viewport(
        new Point(
            Math.rint(centre.x() - canvas.width / zoom / 2),
            Math.rint(centre.y() - canvas.height / zoom / 2)),
        zoom);
  }

  /** The view at another zoom that keeps the point under a pixel where it is. */
  Viewport zoomedTo(double wanted, int x, int y) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, wanted));
    return new Viewport(toScene(x, y).plus(-x / next, -y / next), next);
  }

  /** The view so many pixels further right and down. */
  Viewport scrolled(double right, double down) {
    return new Viewport(origin.plus(right / zoom, down / zoom), zoom);
  }

  Point toScene(int x, int y) {
    return origin.plus(x / zoom, y / zoom);
  }

  Box toScene(Rectangle pixels) {
    return Box.between(
        toScene(pixels.x, pixels.y), toScene(pixels.x + pixels.width, pixels.y + pixels.height));
  }

  Rectangle toPixels(Box box) {
    return new Rectangle(
        (int) Math.round((box.left() - origin.x()) * zoom),
        (int) Math.round((box.top() - origin.y()) * zoom),
        (int) Math.round(box.width() * zoom),
        (int) Math.round(box.height() * zoom));
  }
}
