package org.muxplan.ui.common;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** A command on the network that is selected or being edited. */
public abstract class NetworkHandler extends AbstractHandler {
  @Override
  public final Object execute(ExecutionEvent event) {
    ISelection selection = HandlerUtil.getCurrentSelection(event);
    try {
      run(
          Networks.current(selection)
              .orElseThrow(() -> Errors.refusal("Open or select a network of a project first.")));
    } catch (CoreException e) {
      Errors.show("MuxPlan", e);
    }
    return null;
  }

  /** Does the command's work. The message of a failure is shown to the planner. */
  protected abstract void run(IFile file) throws CoreException;
}
