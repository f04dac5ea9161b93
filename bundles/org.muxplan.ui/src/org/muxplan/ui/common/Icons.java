package org.muxplan.ui.common;

import java.net.URI;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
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
      registry.put(path, ImageDescriptor.createFromURI(URI.create("platform:/plugin" + path)));
    }
    return registry.get(path);
  }
}
