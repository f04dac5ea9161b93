package org.muxplan.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.muxplan.builder.MuxPlanProjects;
import org.muxplan.model.io.ModelFiles;

/** Two fields of a form that say where in the workspace a new network goes. */
public final class Destination {
  private static final String SUFFIX = "." + ModelFiles.EXTENSION;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Combo folder;
  private final Text name;
  private String proposed = "network" + SUFFIX;

  /** Adds the fields, starting from the selected folder or that of the current network. */
  public Destination(Form form, IStructuredSelection selection) {
    List<String> projects =
        Stream.of(workspace.getRoot().getProjects())
            .filter(MuxPlanProjects::hasNature)
            .map(IProject::getName)
            .toList();
    String start =
        Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
            .or(() -> Networks.current(selection))
            .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
            .map(container -> container.getFullPath().makeRelative().toString())
            .orElse(projects.isEmpty() ? "Networks" : projects.get(0));
    folder = form.suggestions("&Project or folder:", start, projects);
    name = form.text("File na&me:", proposed, "");
  }

  /** Proposes a file name, unless the planner has typed one. */
  public void propose(String fileName) {
    if (name.getText().equals(proposed) && !fileName.equals(proposed)) {
      proposed = fileName;
      name.setText(fileName);
    }
  }

  /** Lets the planner use the fields, or not. */
  public void setEnabled(boolean enabled) {
    folder.setEnabled(enabled);
    name.setEnabled(enabled);
  }

  /**
   * Returns the new file, whose folder and project need not exist.
   *
   * @throws IllegalArgumentException with the reason, if there can be no such new file
   */
  public IFile file() {
    String typed = name.getText().strip();
    if (folder.getText().replace('/', ' ').isBlank() || typed.isEmpty()) {
      throw new IllegalArgumentException("Name a project and a file.");
    }
    String path =
        "/" + folder.getText().strip() + "/" + typed + (typed.endsWith(SUFFIX) ? "" : SUFFIX);
    for (IStatus status :
        List.of(
            workspace.validateName(typed, IResource.FILE),
            workspace.validatePath(path, IResource.FILE))) {
      if (!status.isOK()) {
        throw new IllegalArgumentException(status.getMessage());
      }
    }
    IFile file = workspace.getRoot().getFile(new org.eclipse.core.runtime.Path(path));
    if (file.getProject().exists() && !file.getProject().isOpen()) {
      throw new IllegalArgumentException(
          file.getProject().getName() + " is closed. Open it first.");
    }
    if (file.exists() || (file.getLocation() != null && file.getLocation().toFile().exists())) {
      throw new IllegalArgumentException(file.getName() + " exists. Choose another name.");
    }
    return file;
  }
}
