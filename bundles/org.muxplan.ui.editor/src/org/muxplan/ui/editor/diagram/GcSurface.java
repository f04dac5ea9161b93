package org.muxplan.ui.editor.diagram;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.muxplan.presentation.Rgb;
import org.muxplan.presentation.scene.Box;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Surface;

/** Draws a scene with SWT, as a viewport sees it. */
final class GcSurface implements Surface {
  /** The distance of a cubic's control points from a corner, for a quarter of a unit circle. */
  private static final float ARC = 0.4477f;

  private static final float[] DASHES = {4, 4};

  private final GC gc;
  private final Fonts fonts;
  private final Point origin;
  private final double zoom;
  private final Map<Lettering, Font> chosen = new EnumMap<>(Lettering.class);

  GcSurface(GC gc, Fonts fonts, Viewport view) {
    this.gc = gc;
    this.fonts = fonts;
    origin = view.origin();
    zoom = view.zoom();
    gc.setAdvanced(true);
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
  }

  @Override
  public void fill(Box box, double radius, Rgb colour) {
    fill(path(box, (float) (radius * zoom)), colour);
  }

  @Override
  public void fill(List<Point> corners, Rgb colour) {
    fill(path(corners), colour);
  }

  @Override
  public void outline(Box box, double radius, Pen pen) {
    draw(path(box, (float) (radius * zoom)), pen);
  }

  @Override
  public void line(List<Point> points, Pen pen) {
    draw(path(points), pen);
  }

  @Override
  public void text(String text, Point at, Anchor anchor, Lettering lettering, Rgb colour) {
    var extent = fonts.extent(text, font(lettering));
    float before =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> extent.x / 2f;
          case END -> extent.x;
        };
    gc.setFont(font(lettering));
    gc.setForeground(color(colour));
    gc.drawString(
        text, Math.round(x(at.x()) - before), Math.round(y(at.y()) - extent.y / 2f), true);
  }

  @Override
  public double width(String text, Lettering lettering) {
    return fonts.extent(text, font(lettering)).x / zoom;
  }

  private Font font(Lettering lettering) {
    return chosen.computeIfAbsent(lettering, any -> fonts.of(lettering, zoom));
  }

  private void fill(Path path, Rgb colour) {
    gc.setBackground(color(colour));
    gc.fillPath(path);
    path.dispose();
  }

  private void draw(Path path, Pen pen) {
    int style = pen.dashed() ? SWT.LINE_CUSTOM : SWT.LINE_SOLID;
    gc.setForeground(color(pen.colour()));
    gc.setLineAttributes(
        new LineAttributes(
            (float) Math.max(1, pen.width() * zoom),
            SWT.CAP_ROUND,
            SWT.JOIN_ROUND,
            style,
            pen.dashed() ? DASHES : null,
            0,
            10));
    gc.drawPath(path);
    path.dispose();
  }

  private Path path(List<Point> points) {
    Path path = new Path(gc.getDevice());
    path.moveTo(x(points.get(0).x()), y(points.get(0).y()));
    points.stream().skip(1).forEach(point -> path.lineTo(x(point.x()), y(point.y())));
    return path;
  }

  private Path path(Box box, float radius) {
    Path path = new Path(gc.getDevice());
    float left = x(box.left());
    float top = y(box.top());
    float right = x(box.right());
    float bottom = y(box.bottom());
    if (radius == 0) {
      path.addRectangle(left, top, right - left, bottom - top);
      return path;
    }
    float arc = radius * ARC;
    path.moveTo(left + radius, top);
    path.lineTo(right - radius, top);
    path.cubicTo(right - arc, top, right, top + arc, right, top + radius);
    path.lineTo(right, bottom - radius);
    path.cubicTo(right, bottom - arc, right - arc, bottom, right - radius, bottom);
    path.lineTo(left + radius, bottom);
    path.cubicTo(left + arc, bottom, left, bottom - arc, left, bottom - radius);
    path.lineTo(left, top + radius);
    path.cubicTo(left, top + arc, left + arc, top, left + radius, top);
    path.close();
    return path;
  }

  private float x(double sceneX) {
    return (float) ((sceneX - origin.x()) * zoom);
  }

  private float y(double sceneY) {
    return (float) ((sceneY - origin.y()) * zoom);
  }

  private static Color color(Rgb colour) {
    return new Color(colour.red(), colour.green(), colour.blue());
  }
}
