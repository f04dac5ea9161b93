package org.muxplan.ui.setup;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.muxplan.ui.common.Form;

/** A field that picks the empty network or an example, and describes it. */
final class TemplateChoice {
  private final List<Template> templates =
      Stream.concat(Stream.of(Template.empty()), Template.examples().stream()).toList();
  private final Combo choice;

  TemplateChoice(Form form) {
    choice = form.choice("&Start from:", templates.stream().map(Template::title).toList());
    Label description = form.remark(chosen().description(), 3);
    choice.addListener(SWT.Selection, event -> description.setText(chosen().description()));
  }

  Template chosen() {
    return templates.get(choice.getSelectionIndex());
  }
}
