package org.muxplan.design;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.muxplan.design.Sirius.Editor;

/**
 * Lets only one editor at a time hold unsaved changes to a network. Sirius and the other editors
 * each have a copy of the file, so changes made to both could not be merged.
 */
final class Handover implements IPartListener2, IWindowListener {
  private boolean asking;

  static void install() {
    Handover handover = new Handover();
    PlatformUI.getWorkbench().addWindowListener(handover);
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      handover.windowOpened(window);
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference reference) {
    if (reference.getPart(false) instanceof IEditorPart entered) {
      checkSoon(entered);
    }
  }

  private void checkSoon(IEditorPart entered) {
    IWorkbenchPage page = entered.getSite().getPage();
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!asking && page.getActiveEditor() == entered) {
                holderOfChanges(entered).ifPresent(holder -> ask(holder, entered));
              }
            });
  }

  private static Optional<IEditorPart> holderOfChanges(IEditorPart entered) {
    Optional<IFile> drawn = Editor.of(entered).map(OpenEditors::fileOf);
    if (drawn.isPresent()) {
      return OpenEditors.unsavedOthers(drawn.get()).stream().findFirst();
    }
    return Optional.ofNullable(ResourceUtil.getFile(entered.getEditorInput())).stream()
        .filter(file -> !entered.isDirty())
        .flatMap(file -> OpenEditors.diagramsOf(file).stream())
        .filter(editor -> editor.network().eResource().isModified())
        .map(editor -> (IEditorPart) editor.part())
        .filter(IEditorPart::isDirty)
        .findFirst();
  }

  private void ask(IEditorPart holder, IEditorPart entered) {
    String question =
        "\"%s\" has unsaved changes to this network. Save them to carry on in \"%s\"."
            .formatted(holder.getTitle(), entered.getTitle());
    IWorkbenchPage page = holder.getSite().getPage();
    asking = true;
    try {
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              entered.getSite().getShell(),
              "Unsaved Changes",
              question,
              SWT.NONE,
              "Save",
              "Go Back");
      if (answer != 0 || !page.saveEditor(holder, false)) {
        page.getWorkbenchWindow().getShell().setActive();
        page.activate(holder);
      }
    } finally {
      asking = false;
    }
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {
    if (!asking && window.getPartService().getActivePart() instanceof IEditorPart entered) {
      checkSoon(entered);
    }
  }

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {
    // Changes may stay unsaved until another editor of the network is entered.
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    window.getPartService().removePartListener(this);
  }
}
