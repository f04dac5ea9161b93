package org.muxplan.ui.data;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that its declaration names: import, fit or export. */
public final class WizardHandler extends AbstractHandler implements IExecutableExtension {
  private String name;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    name = (String) data;
  }

  @Override
  public Object execute(ExecutionEvent event) {
    IWorkbenchWizard wizard =
        switch (name) {
          case "import" -> new ImportWizard();
          case "fit" -> new FitWizard();
          case "export" -> new ExportWizard();
          default -> throw new IllegalStateException("plugin.xml names the unknown wizard " + name);
        };
    wizard.init(PlatformUI.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
    WizardDialog dialog = new WizardDialog(HandlerUtil.getActiveShell(event), wizard);
    dialog.setMinimumPageSize(680, 160);
    dialog.open();
    return null;
  }
}
