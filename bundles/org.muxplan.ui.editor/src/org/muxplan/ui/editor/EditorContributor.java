package org.muxplan.ui.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Hands the workbench's edit commands to whichever MuxPlan editor is active. */
public final class EditorContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof NetworkEditor network) {
      network.installActions();
    }
  }
}
