package org.muxplan.ui.common;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.model.io.ElementIndex;
import org.muxplan.presentation.edit.Edits;
import org.muxplan.ui.editor.NetworkEditor;
import org.muxplan.ui.spi.DiagramProvider;

/**
 * One undoable step on a network. It names elements by id, as the model that it is applied to is
 * not the one that was analysed.
 */
@FunctionalInterface
public interface ModelChange {
  /** Returns the command, or refuses if the network no longer suits the change. */
  Command on(Network network, Edits edits) throws CoreException;

  /**
   * Runs the change in the editor that holds the network, which is opened if there is none. The
   * network is then saved, so that its results follow, unless it had unsaved changes before.
   */
  default void applyTo(IFile file) {
    try {
      Optional<DiagramProvider> sirius = Sirius.holding(file);
      boolean inOwnEditor =
          Networks.page().getActiveEditor() instanceof NetworkEditor editor
              && Networks.of(editor).equals(Optional.of(file));
      if (sirius.isPresent() && !inOwnEditor) {
        boolean wasSaved = !Sirius.isDirty(file);
        run((Network) sirius.get().openModel(file).orElseThrow().getContents().get(0));
        if (wasSaved) {
          sirius.get().save(file);
        }
      } else {
        NetworkEditor editor = Networks.open(file);
        editor.whenLoaded(network -> runIn(editor, network));
      }
    } catch (CoreException e) {
      Errors.show("Nothing Was Changed", e);
    }
  }

  /** Finds the element that a change is about. */
  static <T extends Element> T find(Network network, Class<T> kind, String id)
      throws CoreException {
    return ElementIndex.of(network)
        .find(id)
        .filter(kind::isInstance)
        .map(kind::cast)
        .orElseThrow(() -> Errors.refusal("'" + id + "' is no longer in the network."));
  }

  private void runIn(NetworkEditor editor, Network network) {
    try {
      boolean wasSaved = !editor.isDirty();
      run(network);
      if (wasSaved && editor.isDirty()) {
        editor.doSave(new NullProgressMonitor());
      }
    } catch (CoreException e) {
      Errors.show("Nothing Was Changed", e);
    }
  }

  private void run(Network network) throws CoreException {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(network);
    Command command = on(network, new Edits(domain));
    if (command.canExecute()) {
      domain.getCommandStack().execute(command);
    }
  }
}
