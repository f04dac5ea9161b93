package org.muxplan.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields, one below the other, that report every change to one listener. */
public final class Form {
  private static final int FIELD_WIDTH = 260;

  private final Composite body;
  private final Runnable changed;

  /** Creates an empty form. Creating a field does not count as a change. */
  public Form(Composite parent, Runnable changed) {
    this.changed = changed;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(8, 6).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
  }

  /** Returns the composite that holds the fields. */
  public Composite control() {
    return body;
  }

  /** Adds a text field. The hint shows while the field is empty. */
  public Text text(String label, String value, String hint) {
    Text text = field(label, value, hint);
    stretch(text, 2);
    return text;
  }

  /** Adds a choice, with its first option selected. */
  public Combo choice(String label, List<String> options) {
    new Label(body, SWT.NONE).setText(label);
    Combo combo = new Combo(body, SWT.READ_ONLY);
    combo.setItems(options.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> changed.run());
    stretch(combo, 2);
    return combo;
  }

  /** Adds a text field with a list of likely values. */
  public Combo suggestions(String label, String value, List<String> options) {
    new Label(body, SWT.NONE).setText(label);
    Combo combo = new Combo(body, SWT.DROP_DOWN);
    combo.setItems(options.toArray(String[]::new));
    combo.setText(value);
    combo.addModifyListener(event -> changed.run());
    stretch(combo, 2);
    return combo;
  }

  /** Adds so many lines of explanation under the field before. */
  public Label remark(String text, int lines) {
    new Label(body, SWT.NONE).setText("");
    Label remark = new Label(body, SWT.WRAP);
    remark.setText(text);
    int height = lines * remark.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().span(2, 1).hint(FIELD_WIDTH, height).applyTo(remark);
    return remark;
  }

  /**
   * Reads a field that may be blank.
   *
   * @throws IllegalArgumentException with the field's name and the parser's reason
   */
  public static <T> Optional<T> read(String name, String text, Function<String, T> parser) {
    try {
      return text.isBlank() ? Optional.empty() : Optional.of(parser.apply(text.strip()));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  /** Adds a check box. */
  public Button check(String label, boolean checked) {
    Button box = new Button(body, SWT.CHECK);
    box.setText(label);
    box.setSelection(checked);
    box.addListener(SWT.Selection, event -> changed.run());
    stretch(box, 3);
    return box;
  }

  /** Adds a field for a file's path, with a file dialog of the style {@code SWT.OPEN} or SAVE. */
  public Text file(String label, int style, String hint) {
    Text text = field(label, "", hint);
    stretch(text, 1);
    Button browse = new Button(body, SWT.PUSH);
    browse.setText("Browse…");
    browse.addListener(
        SWT.Selection,
        event -> {
          String chosen = new FileDialog(body.getShell(), style).open();
          if (chosen != null) {
            text.setText(chosen);
          }
        });
    return text;
  }

  private Text field(String label, String value, String hint) {
    new Label(body, SWT.NONE).setText(label);
    Text text = new Text(body, SWT.BORDER);
    text.setText(value);
    text.setMessage(hint);
    text.addModifyListener(event -> changed.run());
    return text;
  }

  private static void stretch(Control control, int columns) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
  }
}
