package org.muxplan.design;

import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.PlatformUI;

/** Registers the viewpoint. Sirius makes one instance of this class when it starts. */
public final class ViewpointComponent {
  static final String FILE = "org.muxplan.design/description/muxplan.odesign";
  static final URI VIEWPOINT = URI.createURI("viewpoint:/org.muxplan.design/org.muxplan.planning");

  /** Registers the viewpoint and starts to follow the sessions that may use it. */
  public ViewpointComponent() {
    if (!Sirius.isInstalled()) {
      return;
    }
    try {
      Sirius.register(FILE);
      if (PlatformUI.isWorkbenchRunning()) {
        new Sessions().start();
        PlatformUI.getWorkbench().getDisplay().asyncExec(Handover::install);
      }
    } catch (UnsupportedOperationException unknownVersion) {
      Platform.getLog(getClass()).error(unknownVersion.getMessage());
    }
  }
}
