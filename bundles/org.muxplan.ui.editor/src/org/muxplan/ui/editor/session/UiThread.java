package org.muxplan.ui.editor.session;

import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Hands work from any thread to the UI thread. */
public final class UiThread {
  private final Display display;
  private final Widget owner;

  /** Work is dropped once the widget is disposed. */
  public UiThread(Widget owner) {
    this.owner = owner;
    display = owner.getDisplay();
  }

  /** Runs the work after the present event. */
  public void later(Runnable work) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              work.run();
            }
          });
    }
  }
}
