package org.muxplan.ui.common;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.muxplan.ui.spi.DiagramProvider;

/** Finds the Sirius diagram, which is an optional part of MuxPlan. */
public final class Sirius {
  private static final String POINT = "org.muxplan.ui.diagramProviders";

  private Sirius() {}

  /** Returns the provider of Sirius diagrams, if both it and Sirius are installed. */
  public static Optional<DiagramProvider> diagrams() {
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(POINT)) {
      try {
        if (element.createExecutableExtension("class") instanceof DiagramProvider provider
            && provider.isAvailable()) {
          return Optional.of(provider);
        }
      } catch (CoreException e) {
        Platform.getLog(Sirius.class).log(e.getStatus());
      }
    }
    return Optional.empty();
  }
}
