package org.muxplan.design;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Path;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.muxplan.presentation.Figure;
import org.muxplan.presentation.Rgb;
import org.muxplan.presentation.State;
import org.muxplan.presentation.Theme;

/**
 * Draws results as Draw2d figures. Sirius lays them over the diagram without storing them, so new
 * results never make an editor dirty. Use it on the UI thread.
 */
public final class Decorations {
  /** The viewpoint keeps its diagrams white in every theme. */
  private static final Theme THEME = Theme.LIGHT;

  private static final int WIDTH = 140;
  private static final int HEADING = 18;
  private static final int ROW = 13;
  private static final int HEIGHT = HEADING + 4 * ROW + 2;
  private static final int ICON = 16;
  private static final int LOAD_WIDTH = 66;
  private static final int INSET = 3;
  private static final int CAPTION_WIDTH = 42;
  private static final int TEXT_PIXELS = 11;
  private static final int POINTS_PER_INCH = 72;

  private Decorations() {}

  /** The lower part of a multiplexer: its state, and its figures in rows. */
  public static Object panel(State state, List<Figure> figures) {
    Color ink = colour(state.colour(THEME));
    Color quiet = colour(THEME.quietText());
    Color plain = state == State.STALE ? quiet : colour(THEME.text());
    Font normal = font(SWT.NORMAL);
    Font bold = font(SWT.BOLD);
    List<Caption> captions = new ArrayList<>();
    Rectangle whole = new Rectangle(0, 0, WIDTH, HEIGHT);
    captions.add(new Caption("", null, normal, ink, colour(state.tint(THEME)), whole, false));
    Rectangle heading = new Rectangle(INSET, 1, WIDTH - INSET, HEADING);
    captions.add(new Caption(state.label(), icon(state), bold, ink, null, heading, false));
    int top = HEADING;
    for (Figure figure : figures) {
      Rectangle left = new Rectangle(INSET, top, CAPTION_WIDTH, ROW);
      Rectangle right =
          new Rectangle(INSET + CAPTION_WIDTH, top, WIDTH - CAPTION_WIDTH - 2 * INSET, ROW);
      boolean alarm = figure.alarming();
      captions.add(new Caption(figure.caption(), null, normal, quiet, null, left, false));
      captions.add(
          new Caption(
              figure.value(), null, alarm ? bold : normal, alarm ? ink : plain, null, right, true));
      top += ROW;
    }
    return Sirius.figure(WIDTH, HEIGHT, captions);
  }

  /** The state and load of a link. It is centred on the line, and leaves the top to the label. */
  public static Object load(State state, String load) {
    Color ink = colour(state.colour(THEME));
    Color paper = colour(state.tint(THEME));
    Rectangle lower = new Rectangle(0, ICON + 2 * INSET, LOAD_WIDTH, ICON);
    Caption caption = new Caption(load, icon(state), font(SWT.NORMAL), ink, paper, lower, false);
    return Sirius.figure(LOAD_WIDTH, lower.y + ICON, List.of(caption));
  }

  /** The icon of a state, if that calls for attention. */
  public static Object alert(State state) {
    Image icon = state == State.WARNING || state.needsAction() ? icon(state) : null;
    Rectangle area = new Rectangle(0, 0, ICON, ICON);
    return Sirius.figure(
        ICON, ICON, List.of(new Caption("", icon, font(SWT.NORMAL), null, null, area, false)));
  }

  /** Lines of plain text for a tooltip. */
  public static Object note(String text) {
    return Sirius.label(text);
  }

  private static Color colour(Rgb rgb) {
    return new Color(rgb.red(), rgb.green(), rgb.blue());
  }

  /** A font of a fixed height in pixels, so that the rows fit the node on every system. */
  private static Font font(int style) {
    int points = TEXT_PIXELS * POINTS_PER_INCH / Display.getCurrent().getDPI().y;
    FontDescriptor font = JFaceResources.getDialogFontDescriptor().setHeight(points);
    return JFaceResources.getResources().get(font.setStyle(style));
  }

  private static Image icon(State state) {
    Path path = new Path(state.iconPath());
    return ResourceLocator.imageDescriptorFromBundle(
            path.segment(0), path.removeFirstSegments(1).toString())
        .map(icon -> JFaceResources.getResources().get(icon))
        .orElse(null);
  }
}
