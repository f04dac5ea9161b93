package org.muxplan.builder;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.muxplan.model.io.ModelFiles;

/** Turns the analysis of a project's networks on and off. */
public final class MuxPlanProjects {
  /** The id of the project nature. */
  public static final String NATURE = "org.muxplan.builder.nature";

  /** The id of the builder that the nature adds. */
  public static final String BUILDER = "org.muxplan.builder.builder";

  /** The id of the content type of {@code *.muxplan} files. */
  public static final String CONTENT_TYPE = "org.muxplan.builder.network";

  private MuxPlanProjects() {}

  /** Tells whether a resource is a {@code *.muxplan} file. It need not exist. */
  public static boolean isNetwork(IResource resource) {
    return resource instanceof IFile && ModelFiles.EXTENSION.equals(resource.getFileExtension());
  }

  /** Tells whether a project is open and has the nature. */
  public static boolean hasNature(IProject project) {
    try {
      return project.hasNature(NATURE);
    } catch (CoreException closedOrDeleted) {
      return false;
    }
  }

  /** Adds the nature unless the project has it. The monitor may be null. */
  public static void addNature(IProject project, IProgressMonitor monitor) throws CoreException {
    IProjectDescription description = project.getDescription();
    if (!description.hasNature(NATURE)) {
      List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
      natures.add(0, NATURE);
      description.setNatureIds(natures.toArray(String[]::new));
      project.setDescription(description, monitor);
    }
  }

  /** Removes the nature, and with it the markers and result files. The monitor may be null. */
  public static void removeNature(IProject project, IProgressMonitor monitor) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
    if (natures.remove(NATURE)) {
      description.setNatureIds(natures.toArray(String[]::new));
      project.setDescription(description, monitor);
    }
  }
}
