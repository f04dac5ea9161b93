package org.muxplan.ui.common;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;

/** Tells the planner why something could not be done, in a sentence and without a stack trace. */
public final class Errors {
  private Errors() {}

  /** Shows the cause of a failure in a dialog. */
  public static void show(String title, Throwable failure) {
    MessageDialog.openError(shell(), title, text(failure));
  }

  /** Returns the shell over which a dialog belongs. */
  public static Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Returns the sentence that describes a failure. */
  public static String text(Throwable failure) {
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }

  /** Returns a failure that the planner can mend. */
  public static CoreException refusal(String sentence) {
    return new CoreException(Status.error(sentence));
  }
}
