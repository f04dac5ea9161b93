package org.muxplan.ui.fix;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.muxplan.ui.common.ModelChange;

/**
 * One way to clear a missed target.
 *
 * @param file the network
 * @param label what is changed, and to what
 * @param change the undoable step
 */
public record Remedy(IFile file, String label, ModelChange change) implements IMarkerResolution {
  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public void run(IMarker marker) {
    apply();
  }

  /** Makes the change. */
  public void apply() {
    change.applyTo(file);
  }
}
