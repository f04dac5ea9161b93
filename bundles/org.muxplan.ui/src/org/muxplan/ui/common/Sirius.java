package org.muxplan.ui.common;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.resource.Resource;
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

  /** Returns the provider if a Sirius diagram of the network is open. */
  static Optional<DiagramProvider> holding(IFile file) {
    return diagrams().filter(provider -> provider.openModel(file).isPresent());
  }

  /** Tells whether an open Sirius diagram has changes to the network that are not saved. */
  static boolean isDirty(IFile file) {
    return diagrams()
        .flatMap(provider -> provider.openModel(file))
        .filter(Resource::isModified)
        .isPresent();
  }
}
