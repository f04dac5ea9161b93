package org.muxplan.ui.editor;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.muxplan.builder.MuxPlanProjects;
import org.muxplan.ui.editor.session.UiThread;

/**
 * Tells whether results are on their way. They are not if automatic builds are off or the planner
 * has cancelled one, which Eclipse does not take up again until the workspace changes.
 */
public final class Builds {
  private Builds() {}

  /** Tells whether a build is running or about to. */
  public static boolean areUnderWay() {
    return isScheduled(ResourcesPlugin.FAMILY_MANUAL_BUILD)
        || (ResourcesPlugin.getWorkspace().isAutoBuilding()
            && isScheduled(ResourcesPlugin.FAMILY_AUTO_BUILD));
  }

  private static boolean isScheduled(Object family) {
    return Job.getJobManager().find(family).length > 0;
  }

  /** Calls back on the UI thread when a build is scheduled or ends, while a widget lives. */
  public static void follow(Widget owner, Runnable changed) {
    UiThread ui = new UiThread(owner);
    List<Object> families =
        List.of(ResourcesPlugin.FAMILY_AUTO_BUILD, ResourcesPlugin.FAMILY_MANUAL_BUILD);
    IJobChangeListener listener =
        new JobChangeAdapter() {
          @Override
          public void scheduled(IJobChangeEvent event) {
            tell(event.getJob());
          }

          @Override
          public void running(IJobChangeEvent event) {
            tell(event.getJob());
          }

          @Override
          public void done(IJobChangeEvent event) {
            tell(event.getJob());
          }

          private void tell(Job job) {
            if (families.stream().anyMatch(job::belongsTo)) {
              ui.later(changed);
            }
          }
        };
    Job.getJobManager().addJobChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> Job.getJobManager().removeJobChangeListener(listener));
  }

  /** Has the networks of a project analysed whose results are out of date. */
  public static void start(IProject project) {
    new Job("Analysing " + project.getName()) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          if (project.getWorkspace().isAutoBuilding()) {
            // Unlike a build of our own, the automatic one gives way to a save.
            project.touch(monitor);
          } else {
            project.build(
                IncrementalProjectBuilder.INCREMENTAL_BUILD,
                MuxPlanProjects.BUILDER,
                null,
                monitor);
          }
          return Status.OK_STATUS;
        } catch (CoreException e) {
          return e.getStatus();
        }
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == ResourcesPlugin.FAMILY_MANUAL_BUILD;
      }
    }.schedule();
  }
}
