package org.muxplan.ui.editor.form;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.muxplan.ui.editor.session.Session;

/** The editor's page of the Properties view: a form for the selection, or for the network. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private final Session session;
  private final Consumer<IActionBars> installActions;
  private final BooleanSupplier loaded;
  private Form form;

  /** Creates the page; {@code installActions} makes undo and redo work in the view. */
  public PropertiesPage(
      Session session, BooleanSupplier loaded, Consumer<IActionBars> installActions) {
    this.session = session;
    this.loaded = loaded;
    this.installActions = installActions;
  }

  @Override
  public void createControl(Composite parent) {
    form = new Form(parent, session, this::subject, "The file has not loaded.");
    installActions.accept(getSite().getActionBars());
  }

  private List<? extends EObject> subject() {
    if (!loaded.getAsBoolean()) {
      return List.of();
    }
    return session.selected().isEmpty() ? List.of(session.network()) : session.selected();
  }

  @Override
  public Control getControl() {
    return form == null ? null : form.control();
  }

  @Override
  public void setFocus() {
    form.control().setFocus();
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The form follows the session, which also knows of selections made while the view is hidden.
  }
}
