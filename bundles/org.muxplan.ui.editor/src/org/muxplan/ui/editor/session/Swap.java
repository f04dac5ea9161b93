package org.muxplan.ui.editor.session;

import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.muxplan.model.Network;

/** Exchanges the network of a resource for another. */
final class Swap extends AbstractCommand {
  private final Resource resource;
  private EObject other;

  Swap(String label, Resource resource, Network network) {
    super(label);
    this.resource = resource;
    other = network;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    other = resource.getContents().set(0, other);
  }

  @Override
  public void undo() {
    execute();
  }

  @Override
  public void redo() {
    execute();
  }
}
