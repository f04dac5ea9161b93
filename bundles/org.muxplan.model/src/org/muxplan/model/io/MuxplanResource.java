package org.muxplan.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.TextDecoder;

/**
 * A model file in EMF. An element's URI fragment is its id. Errors are listed only for a file that
 * could not be loaded at all, and such a resource refuses to be saved.
 */
final class MuxplanResource extends ResourceImpl {
  private static final Pattern FRAGMENT = Pattern.compile("[^/?#%\\s][^?#%\\s]*");

  private record Failure(InputException cause) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return cause.reason();
    }

    @Override
    public String getLocation() {
      return cause.file();
    }

    @Override
    public int getLine() {
      return cause.line();
    }

    @Override
    public int getColumn() {
      return 0;
    }
  }

  MuxplanResource(URI uri) {
    super(uri);
  }

  static String nameOf(URI uri) {
    if (uri == null) {
      return "model";
    }
    if (uri.isPlatformResource()) {
      return uri.toPlatformString(true);
    }
    return uri.isFile() ? uri.toFileString() : uri.toString();
  }

  /** A part's position from the root, such as {@code //@links.3}. */
  static String pathOf(EObject part) {
    return part.eContainer() instanceof InternalEObject parent
        ? pathOf(parent) + "/" + parent.eURIFragmentSegment(part.eContainingFeature(), part)
        : "/";
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      String file = nameOf(uri);
      getContents().add(ModelReader.read(TextDecoder.read(in, file), file));
    } catch (InputException e) {
      getErrors().add(new Failure(e));
      throw e;
    }
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    // Opening the target empties it, so anything that can refuse comes first.
    requireNetwork();
    URI target = getURIConverter().normalize(uri);
    if (target.isFile()) {
      Path file = Path.of(target.toFileString()).toAbsolutePath();
      Files.createDirectories(file.getParent());
      AtomicFiles.write(file, out -> save(out, options));
      setTimeStamp(Files.getLastModifiedTime(file).toMillis());
    } else {
      super.save(options);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(ModelWriter.write(requireNetwork()).getBytes(StandardCharsets.UTF_8));
  }

  private Network requireNetwork() throws IOException {
    if (getContents().size() == 1 && getContents().get(0) instanceof Network network) {
      return network;
    }
    throw new IOException(nameOf(uri) + ": Not saved: there must be exactly one network to save.");
  }

  @Override
  public String getURIFragment(EObject part) {
    boolean byId =
        part instanceof Element element
            && element.getId() != null
            && FRAGMENT.matcher(element.getId()).matches()
            && element.eContainer() instanceof Network network
            && ElementIndex.of(network).find(element.getId()).orElse(null) == element;
    return byId ? ((Element) part).getId() : pathOf(part);
  }

  @Override
  protected EObject getEObjectByID(String id) {
    return !getContents().isEmpty() && getContents().get(0) instanceof Network network
        ? ElementIndex.of(network).find(id).orElse(null)
        : null;
  }
}
