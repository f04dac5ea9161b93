package org.muxplan.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.muxplan.model.MuxplanPackage;
import org.muxplan.model.Network;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.TextDecoder;

/** Loads and saves {@code *.muxplan} files, and tells what the file said about each part. */
public final class ModelFiles {
  /** The file extension, without the dot. */
  public static final String EXTENSION = "muxplan";

  private ModelFiles() {}

  /** A resource set that reads and writes model files, inside or outside Eclipse. */
  public static ResourceSet newResourceSet() {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(MuxplanPackage.eNS_URI, MuxplanPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put(EXTENSION, new MuxplanResourceFactory());
    return resources;
  }

  /**
   * Loads a file into a resource of its own. Faults within single parts do not stop it: see {@link
   * #faultsOf}.
   *
   * @throws InputException if the file is not a readable model, or is past the {@link Limits}
   */
  public static Network load(Path file) throws InputException {
    Network network = ModelReader.read(TextDecoder.read(file), file.toString());
    return inResource(network, URI.createFileURI(file.toAbsolutePath().toString()));
  }

  /** Loads a stream, which stays open, into a resource with the given URI. */
  public static Network load(InputStream in, URI uri) throws InputException {
    String file = MuxplanResource.nameOf(uri);
    return inResource(ModelReader.read(TextDecoder.read(in, file), file), uri);
  }

  /** Reads a model from its text; messages call it by the given file name. */
  public static Network parse(String text, String file) throws InputException {
    return inResource(ModelReader.read(text, file), URI.createFileURI(file));
  }

  private static Network inResource(Network network, URI uri) {
    new MuxplanResource(uri).getContents().add(network);
    return network;
  }

  /** Writes a network to a file, which is replaced whole or not at all. */
  public static void save(Network network, Path file) throws IOException {
    AtomicFiles.writeString(file, toText(network));
  }

  /** The text that saving would write. */
  public static String toText(Network network) {
    return ModelWriter.write(network);
  }

  /** The line on which a part started when it was loaded, or 0 for a part made since. */
  public static int lineOf(EObject part) {
    return Origin.of(part).line();
  }

  /**
   * What could not be read in this very part, not counting its children. The text at fault is kept
   * on saving and in copies. A fault with a feature ends, with its text, once that feature is set.
   */
  public static List<LoadFault> faultsOf(EObject part) {
    return Origin.of(part).unreadIn(part).stream()
        .map(unread -> new LoadFault(part, unread.feature(), unread.line(), unread.message()))
        .toList();
  }

  /** The faults of a network and all its parts, by line. */
  public static List<LoadFault> allFaults(Network network) {
    List<LoadFault> faults = new ArrayList<>(faultsOf(network));
    network.eAllContents().forEachRemaining(part -> faults.addAll(faultsOf(part)));
    faults.sort(Comparator.comparingInt(LoadFault::line));
    return faults;
  }
}
