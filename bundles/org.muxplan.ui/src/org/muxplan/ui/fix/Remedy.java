package org.muxplan.ui.fix;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.muxplan.ui.common.ModelChange;

/**
 * One way to clear a missed target.
 *
 * @param file the network
 * @param label what is changed, and to what
 * @param relevance lists show the remedy with the highest number first
 * @param change the undoable step
 */
public record Remedy(IFile file, String label, int relevance, ModelChange change)
    implements IMarkerResolution, IMarkerResolutionRelevance {
  @Override
  public int getRelevanceForResolution() {
    return relevance;
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public void run(IMarker marker) {
    apply();
  }

  Remedy withLabel(String other) {
    return new Remedy(file, other, relevance, change);
  }

  /** Makes the change. */
  public void apply() {
    change.applyTo(file);
  }
}
