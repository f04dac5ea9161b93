package org.muxplan.ui.editor.session;

import org.eclipse.jface.action.Action;

/** Makes menu actions from plain code. */
public final class Actions {
  private Actions() {}

  /** An action with a label. */
  public static Action of(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
