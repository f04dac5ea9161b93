package org.muxplan.ui.setup;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.muxplan.builder.MuxPlanProjects;
import org.muxplan.ui.common.Errors;
import org.muxplan.ui.common.Networks;

/** Creates MuxPlan projects and network files. Not for the UI thread, but for {@link #show}. */
public final class Projects {
  private Projects() {}

  /**
   * Makes sure that a project exists, is open and is analysed.
   *
   * @param location where a new project goes; null for the workspace's folder
   */
  public static void create(IProject project, URI location) throws CoreException {
    if (!project.exists()) {
      IProjectDescription description =
          project.getWorkspace().newProjectDescription(project.getName());
      description.setLocationURI(location);
      project.create(description, null);
    }
    project.open(null);
    MuxPlanProjects.addNature(project, null);
  }

  /** Creates a network file, and its folders and project if need be. It replaces no file. */
  public static IFile add(IFile file, String text) throws CoreException {
    ICoreRunnable creation =
        monitor -> {
          create(file.getProject(), null);
          createFolder(file.getParent());
          file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
        };
    file.getWorkspace().run(creation, null);
    return file;
  }

  /** Opens a network, and selects its file in the Project Explorer. */
  public static void show(IFile file) {
    try {
      BasicNewResourceWizard.selectAndReveal(file, Networks.page().getWorkbenchWindow());
      Networks.open(file);
    } catch (CoreException e) {
      Errors.show("Open Network", e);
    }
  }

  private static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }
}
