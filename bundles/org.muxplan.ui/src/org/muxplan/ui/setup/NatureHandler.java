package org.muxplan.ui.setup;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.muxplan.builder.MuxPlanProjects;

/** Configure &gt; Add MuxPlan Nature, and its opposite. */
public final class NatureHandler extends AbstractHandler {
  private static final String ADD = "org.muxplan.ui.addNature";

  @Override
  public Object execute(ExecutionEvent event) {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
      IProject project = Adapters.adapt(selected, IProject.class);
      if (project != null) {
        configure(project, ADD.equals(event.getCommand().getId()));
      }
    }
    return null;
  }

  private static void configure(IProject project, boolean add) {
    ICoreRunnable change =
        monitor -> {
          if (add) {
            MuxPlanProjects.addNature(project, monitor);
          } else {
            MuxPlanProjects.removeNature(project, monitor);
          }
        };
    Job.create("Configuring " + project.getName(), change).schedule();
  }
}
