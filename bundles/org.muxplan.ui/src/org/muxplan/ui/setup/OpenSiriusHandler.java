package org.muxplan.ui.setup;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.muxplan.ui.common.Errors;
import org.muxplan.ui.common.NetworkHandler;
import org.muxplan.ui.common.Networks;
import org.muxplan.ui.common.Sirius;
import org.muxplan.ui.spi.DiagramProvider;

/** Opens a network's Sirius diagram, or says how to get Sirius. */
public final class OpenSiriusHandler extends NetworkHandler {
  private static final String HOW_TO_INSTALL =
      """
      The Sirius diagram needs Eclipse Sirius, which is not installed. The MuxPlan editor's own \
      diagram works without it.

      To install it:
      1. Choose Help > Install New Software.
      2. Add the MuxPlan update site, and select the Sirius feature.
      3. Keep "Contact all update sites" checked, as Sirius comes from eclipse.org.
      4. Finish, and restart.

      docs/install.md has the details.\
      """;

  @Override
  protected void run(IFile file) throws CoreException {
    Optional<DiagramProvider> sirius = Sirius.diagrams();
    if (sirius.isEmpty()) {
      MessageDialog.openInformation(Errors.shell(), "Open Sirius Diagram", HOW_TO_INSTALL);
    } else if (Networks.saveFirst(file)) {
      sirius.get().open(file, Networks.page());
    }
  }
}
