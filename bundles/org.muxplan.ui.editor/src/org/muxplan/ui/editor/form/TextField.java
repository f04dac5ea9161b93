package org.muxplan.ui.editor.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.muxplan.presentation.edit.Inputs;

/**
 * A typed value. Each key is checked, and a text that is refused never reaches the model. Enter,
 * leaving the field and saving apply it; Esc takes it back.
 */
final class TextField {
  private final Target target;
  private final Text text;
  private final Rows.Note note;
  private String modelText;
  private boolean showingModel;

  TextField(Rows rows, Target target) {
    this.target = target;
    text = new Text(rows.body(), SWT.BORDER | SWT.SINGLE);
    text.setData(target.feature());
    rows.end(text, Inputs.units(target.feature()));
    note = rows.note();
    rows.keepCurrent(this::refresh);
    text.addListener(SWT.Modify, event -> check());
    text.addListener(SWT.DefaultSelection, event -> target.session().applyTyping());
    text.addListener(SWT.FocusOut, event -> target.session().applyTyping());
    text.addListener(SWT.Traverse, this::traverse);
  }

  private void refresh() {
    text.setMessage(
        target.differs() ? "several values" : Inputs.fallback(target.first(), target.feature()));
    if (!target.text().equals(modelText)) {
      showModel();
    }
  }

  private void showModel() {
    modelText = target.text();
    if (!text.getText().equals(modelText)) {
      showingModel = true;
      text.setText(modelText);
      showingModel = false;
    }
    note.complain(target.fault());
  }

  private void check() {
    if (showingModel) {
      return;
    }
    Runnable apply = null;
    String complaint = "";
    if (!text.getText().strip().equals(modelText)) {
      try {
        Object value = Inputs.parse(target.first(), target.feature(), text.getText());
        apply =
            () -> {
              modelText = null;
              target.set(value);
            };
      } catch (IllegalArgumentException e) {
        complaint = e.getMessage();
      }
    }
    target.session().setTyping(apply);
    note.complain(complaint);
  }

  private void traverse(Event event) {
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      target.session().setTyping(null);
      showModel();
      event.doit = false;
    }
  }
}
