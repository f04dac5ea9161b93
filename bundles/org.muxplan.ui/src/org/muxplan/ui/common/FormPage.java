package org.muxplan.ui.common;

import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** A wizard page of labelled fields that is checked at every change. */
public abstract class FormPage extends WizardPage {
  private boolean created;

  /** Creates a page with a heading and a sentence below it. */
  protected FormPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
  }

  @Override
  public final void createControl(Composite parent) {
    Form form = new Form(parent, this::changed);
    createFields(form);
    setControl(form.control());
    created = true;
    changed();
    setErrorMessage(null);
  }

  /** Adds the fields. */
  protected abstract void createFields(Form form);

  /** Throws an {@link IllegalArgumentException} with the reason, if the input will not do. */
  protected abstract void check();

  /** Checks the page again. */
  protected final void changed() {
    if (created) {
      try {
        check();
        setErrorMessage(null);
      } catch (IllegalArgumentException e) {
        setErrorMessage(e.getMessage());
      }
      setPageComplete(getErrorMessage() == null);
    }
  }
}
