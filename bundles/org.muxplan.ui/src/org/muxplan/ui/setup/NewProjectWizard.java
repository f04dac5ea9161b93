package org.muxplan.ui.setup;

import java.net.URI;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.muxplan.ui.common.Errors;
import org.muxplan.ui.common.Form;
import org.muxplan.ui.common.Networks;
import org.muxplan.ui.common.Sirius;
import org.muxplan.ui.common.Work;
import org.muxplan.ui.spi.DiagramProvider;

/** Creates a MuxPlan project with one network, and opens its diagram. */
public final class NewProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
  /** The wizard's id. */
  public static final String ID = "org.muxplan.ui.newProject";

  private final Page page = new Page();
  private IConfigurationElement declaration;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    declaration = element;
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New MuxPlan Project");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    Template template = page.template.chosen();
    IFile file = project.getFile(template.fileName());
    try {
      Work<IFile> creation =
          progress -> {
            Projects.create(project, location);
            project.refreshLocal(IResource.DEPTH_ONE, null);
            return file.exists() ? file : Projects.add(file, template.text());
          };
      Work.in(getContainer(), "Creating " + project.getName(), creation);
    } catch (CoreException e) {
      page.setErrorMessage(Errors.text(e));
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(declaration);
    open(file);
    return true;
  }

  private static void open(IFile file) {
    Optional<DiagramProvider> sirius = Sirius.diagrams();
    try {
      if (sirius.isPresent()) {
        sirius.get().open(file, Networks.page());
        return;
      }
    } catch (CoreException e) {
      Errors.show("Open Sirius Diagram", e);
    }
    Projects.show(file);
  }

  private static final class Page extends WizardNewProjectCreationPage {
    private TemplateChoice template;

    Page() {
      super("project");
      setTitle("MuxPlan Project");
      setDescription("The networks in a MuxPlan project are analysed each time they are saved.");
    }

    @Override
    public void createControl(Composite parent) {
      super.createControl(parent);
      template = new TemplateChoice(new Form((Composite) getControl(), () -> {}));
    }
  }
}
