package org.muxplan.ui.editor.diagram;

import static org.muxplan.model.MuxplanPackage.Literals.ELEMENT__NAME;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.muxplan.model.Element;
import org.muxplan.presentation.Labels;
import org.muxplan.presentation.edit.Edits;
import org.muxplan.presentation.edit.Inputs;
import org.muxplan.presentation.scene.Box;
import org.muxplan.ui.editor.session.Session;
import org.muxplan.ui.editor.session.UiThread;

/** A text field on the canvas that edits one attribute of an element. */
final class InlineField {
  private static final int LEAST_WIDTH = 140;

  private final Session session;
  private final DiagramCanvas canvas;
  private final Element element;
  private final EStructuralFeature feature;
  private final Text text;
  private boolean closed;

  /** Opens the field over the top of a box of the scene. */
  InlineField(
      Session session, DiagramCanvas canvas, Element element, EStructuralFeature feature, Box box) {
    this.session = session;
    this.canvas = canvas;
    this.element = element;
    this.feature = feature;
    canvas.holdStill();
    text = new Text(canvas.control(), SWT.BORDER | SWT.SINGLE);
    text.setText(feature == ELEMENT__NAME ? element.getLabel() : Inputs.text(element, feature));
    Rectangle over = canvas.view().toPixels(box);
    int width = Math.max(LEAST_WIDTH, over.width);
    int height = text.computeSize(width, SWT.DEFAULT).y;
    text.setBounds(
        over.x + (over.width - width) / 2,
        over.y + Math.min(0, (over.height - height) / 2),
        width,
        height);
    text.selectAll();
    text.setFocus();
    text.addListener(SWT.Modify, event -> check());
    text.addListener(SWT.FocusOut, event -> close(true));
    text.addListener(SWT.Traverse, this::traverse);
    session.follow(text, this::changed);
    canvas.setHint(prompt());
  }

  private String prompt() {
    return Labels.feature(feature) + ": Enter applies, Esc cancels";
  }

  private void changed(Session.Change change) {
    if (change == Session.Change.MODEL || change == Session.Change.POSITIONS) {
      close(false);
    }
  }

  private boolean check() {
    try {
      Object value = Inputs.parse(element, feature, text.getText());
      Edits edits = session.edits();
      session.setTyping(() -> session.execute(edits.set(element, feature, value)));
      canvas.setHint(prompt());
      return true;
    } catch (IllegalArgumentException e) {
      session.setTyping(null);
      canvas.setComplaint(e.getMessage());
      return false;
    }
  }

  private void traverse(Event event) {
    boolean enter = event.detail == SWT.TRAVERSE_RETURN;
    if (enter || event.detail == SWT.TRAVERSE_ESCAPE) {
      event.doit = true;
      event.detail = SWT.TRAVERSE_NONE;
      if (!enter || check()) {
        close(enter);
        canvas.control().forceFocus();
      }
    }
  }

  private void close(boolean apply) {
    if (!closed) {
      closed = true;
      if (apply) {
        session.applyTyping();
      } else {
        session.setTyping(null);
      }
      canvas.setHint("");
      new UiThread(text).later(text::dispose);
    }
  }
}
