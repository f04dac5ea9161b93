package org.muxplan.design;

import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.model.Part;

/**
 * Lets the Results view and the Network menu see which part of a network a diagram has selected.
 */
public final class SelectionAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object selected, Class<T> type) {
    EObject part = Sirius.target(Adapters.adapt(selected, EObject.class, false));
    return type.isInstance(part) ? type.cast(part) : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Part.class};
  }
}
