package org.muxplan.ui.common;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.muxplan.queueing.Progress;

/**
 * Something slow, to be done off the UI thread.
 *
 * @param <T> its result
 */
@FunctionalInterface
public interface Work<T> {
  /** Does the work. The message of an exception is shown to the planner. */
  T run(Progress progress) throws CoreException, IOException;

  /**
   * Does work behind a wizard's or a dialog's progress bar, which can cancel it.
   *
   * @return the result, or nothing if the work was cancelled
   */
  static <T> Optional<T> in(IRunnableContext context, String name, Work<T> work)
      throws CoreException {
    AtomicReference<T> result = new AtomicReference<>();
    try {
      context.run(true, true, monitor -> result.set(perform(work, name, monitor)));
      return Optional.ofNullable(result.get());
    } catch (InterruptedException cancelled) {
      return Optional.empty();
    } catch (InvocationTargetException e) {
      throw Errors.refusal(Errors.text(e.getCause()));
    }
  }

  /**
   * Waits for work while the workbench keeps painting. If it takes long, a dialog lets the planner
   * cancel it.
   *
   * @return the result, or nothing if the work was cancelled
   */
  static <T> Optional<T> waitFor(String name, Work<T> work) throws CoreException {
    IRunnableContext context =
        Display.getCurrent() == null
            ? (fork, cancelable, runnable) -> runnable.run(new NullProgressMonitor())
            : PlatformUI.getWorkbench().getProgressService();
    return in(context, name, work);
  }

  private static <T> T perform(Work<T> work, String name, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    try {
      return work.run(new MonitorProgress(name, monitor));
    } catch (CancellationException | OperationCanceledException e) {
      throw new InterruptedException();
    } catch (CoreException | IOException e) {
      throw new InvocationTargetException(e);
    }
  }
}
