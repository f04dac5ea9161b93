package org.muxplan.ui.common;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.muxplan.presentation.Theme;
import org.muxplan.report.chart.LogChart;

/** Shows a chart, or a line of text in its place. The chart is drawn off the UI thread. */
public final class ChartCanvas {
  private static final int SMALLEST = 60;

  private final Canvas canvas;
  private final Background painter;
  private LogChart chart;
  private String message = "";
  private Image picture;
  private Look drawn;

  /** What a picture depends on besides its chart. */
  private record Look(int width, int height, Theme theme) {}

  /** A picture for plain screens, and for those with twice the pixels. */
  private record Pixels(ImageData plain, ImageData doubled) implements ImageDataProvider {
    @Override
    public ImageData getImageData(int zoom) {
      return switch (zoom) {
        case 100 -> plain;
        case 200 -> doubled;
        default -> null;
      };
    }
  }

  /** Creates an empty canvas. */
  public ChartCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    painter = Background.unseen(canvas);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Dispose, event -> setPicture(null));
  }

  /** Returns the widget. */
  public Control control() {
    return canvas;
  }

  /** Shows a chart. */
  public void show(LogChart shown) {
    show("");
    chart = shown;
    canvas.setToolTipText(shown.title());
  }

  /** Shows text in place of a chart. */
  public void show(String text) {
    painter.abandon();
    chart = null;
    drawn = null;
    message = text;
    canvas.setToolTipText(null);
    setPicture(null);
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    Theme theme = Themes.of(canvas);
    Look look = new Look(area.width, area.height, theme);
    if (chart != null && !look.equals(drawn) && Math.min(area.width, area.height) >= SMALLEST) {
      draw(chart, look);
    }
    if (picture != null) {
      gc.drawImage(picture, 0, 0);
    } else {
      Point size = gc.textExtent(message);
      gc.setForeground(new Color(theme.text().red(), theme.text().green(), theme.text().blue()));
      gc.drawText(
          message, Math.max(0, (area.width - size.x) / 2), (area.height - size.y) / 2, true);
    }
  }

  private void draw(LogChart shown, Look look) {
    drawn = look;
    painter.start(
        "Drawing a chart",
        progress -> new Pixels(render(shown, look, 1), render(shown, look, 2)),
        pixels -> {
          setPicture(new Image(canvas.getDisplay(), pixels));
          canvas.redraw();
        },
        this::show);
  }

  private static ImageData render(LogChart chart, Look look, int scale) {
    int width = look.width() * scale;
    int height = look.height() * scale;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale, scale);
    chart
        .draw(look.theme())
        .draw(graphics, new Rectangle2D.Double(0, 0, look.width(), look.height()));
    graphics.dispose();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ImageData data = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  private void setPicture(Image next) {
    if (picture != null) {
      picture.dispose();
    }
    picture = next;
  }
}
