package org.muxplan.product;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.ui.ProvisioningUI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;

/** Help &gt; Install New Software. */
public final class InstallHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    ProvisioningUI provisioning = ProvisioningUI.getDefaultUI();
    if (isManaged(provisioning)) {
      provisioning.openInstallWizard(null, null, null);
    } else {
      MessageDialog.openInformation(
          HandlerUtil.getActiveShell(event),
          "Install New Software",
          "This copy of MuxPlan has no record of what is installed in it, so nothing can be added."
              + " Start MuxPlan from an unpacked archive, in a folder that you can write to.");
    }
    return null;
  }

  private static boolean isManaged(ProvisioningUI provisioning) {
    IProfileRegistry profiles =
        provisioning.getSession().getProvisioningAgent().getService(IProfileRegistry.class);
    return profiles != null && profiles.getProfile(provisioning.getProfileId()) != null;
  }
}
