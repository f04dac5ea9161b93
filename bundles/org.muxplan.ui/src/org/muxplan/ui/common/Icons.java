package org.muxplan.ui.common;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.muxplan.presentation.State;

/** The workbench's icons. They live as long as the display. */
public final class Icons {
  private Icons() {}

  /** Returns the icon of a state. */
  public static Image of(State state) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String path = state.iconPath();
    if (registry.getDescriptor(path) == null) {
      String[] bundleAndFile = path.substring(1).split("/", 2);
      registry.put(
          path,
          ResourceLocator.imageDescriptorFromBundle(bundleAndFile[0], bundleAndFile[1])
              .orElseThrow());
    }
    return registry.get(path);
  }
}
