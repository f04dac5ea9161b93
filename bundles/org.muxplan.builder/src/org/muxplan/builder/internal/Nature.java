package org.muxplan.builder.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.muxplan.builder.MuxPlanProjects;

/** Adds the builder to a project, and takes it away again with all that it made. */
public final class Nature implements IProjectNature {
  private IProject project;

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
    NetworkBuilder.removeOutput(project);
  }

  private void setBuilder(boolean present) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> MuxPlanProjects.BUILDER.equals(command.getBuilderName()));
    if (present) {
      ICommand command = description.newCommand();
      command.setBuilderName(MuxPlanProjects.BUILDER);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
