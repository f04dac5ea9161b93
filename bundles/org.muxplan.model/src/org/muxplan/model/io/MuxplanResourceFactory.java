package org.muxplan.model.io;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Makes the resources for {@code *.muxplan} files. They need no load or save options. */
public final class MuxplanResourceFactory implements Resource.Factory {
  /** Creates the factory; Eclipse registers one for the file extension. */
  public MuxplanResourceFactory() {}

  @Override
  public Resource createResource(URI uri) {
    return new MuxplanResource(uri);
  }
}
