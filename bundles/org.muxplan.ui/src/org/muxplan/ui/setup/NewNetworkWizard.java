package org.muxplan.ui.setup;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.muxplan.ui.common.Destination;
import org.muxplan.ui.common.Errors;
import org.muxplan.ui.common.Form;
import org.muxplan.ui.common.FormPage;
import org.muxplan.ui.common.Work;

/** Creates a network file, and opens it. */
public final class NewNetworkWizard extends Wizard implements INewWizard {
  /** The wizard's id. */
  public static final String ID = "org.muxplan.ui.newNetwork";

  private Page page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Network");
    setNeedsProgressMonitor(true);
    page = new Page(selection);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.destination.file();
    String text = page.template.chosen().text();
    try {
      Work.in(getContainer(), "Creating " + file.getName(), progress -> Projects.add(file, text))
          .ifPresent(Projects::show);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(Errors.text(e));
      return false;
    }
  }

  private static final class Page extends FormPage {
    private final IStructuredSelection selection;
    private Destination destination;
    private TemplateChoice template;

    Page(IStructuredSelection selection) {
      super("Network", "Create a network. A project that does not exist yet is created with it.");
      this.selection = selection;
    }

    @Override
    protected void createFields(Form form) {
      destination = new Destination(form, selection);
      template = new TemplateChoice(form);
    }

    @Override
    protected void check() {
      destination.propose(template.chosen().fileName());
      destination.file();
    }
  }
}
