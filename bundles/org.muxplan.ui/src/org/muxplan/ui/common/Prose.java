package org.muxplan.ui.common;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Read-only text with bold captions, which wraps and can be copied. */
public final class Prose {
  private static final int MARGIN = 8;

  /** A paragraph. Either part may be empty. */
  public record Paragraph(String caption, String text) {}

  private final StyledText widget;

  /** Creates empty text that fills its cell of a grid. */
  public Prose(Composite parent) {
    widget = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    widget.setAlwaysShowScrollBars(false);
    widget.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
    widget.setLineSpacing(3);
    widget.setCaret(null);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 40).applyTo(widget);
  }

  /** Returns a heading with a list of items under it, or nothing if there are no items. */
  public static List<Paragraph> section(String heading, List<String> items) {
    List<Paragraph> section = new ArrayList<>();
    if (!items.isEmpty()) {
      section.add(new Paragraph("\n" + heading, ""));
      items.forEach(item -> section.add(new Paragraph("", "• " + item)));
    }
    return section;
  }

  /** Returns the widget. */
  public Control control() {
    return widget;
  }

  /** Shows one plain paragraph. */
  public void show(String text) {
    widget.setText(text);
  }

  /** Shows paragraphs. */
  public void show(List<Paragraph> paragraphs) {
    StringBuilder text = new StringBuilder();
    List<StyleRange> captions = new ArrayList<>();
    for (Paragraph paragraph : paragraphs) {
      if (!paragraph.caption().isEmpty()) {
        captions.add(
            new StyleRange(text.length(), paragraph.caption().length(), null, null, SWT.BOLD));
        text.append(paragraph.caption()).append("  ");
      }
      text.append(paragraph.text()).append('\n');
    }
    widget.setText(text.toString().stripTrailing());
    widget.setStyleRanges(captions.toArray(StyleRange[]::new));
  }
}
