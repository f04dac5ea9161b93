package org.muxplan.ui.data;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the paths that are typed into a wizard. Each refusal is an IllegalArgumentException. */
final class TypedPaths {
  private TypedPaths() {}

  /** Returns a file that is there to be read. */
  static Path input(String text) {
    Path file = parse(text);
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("There is no file " + file + ".");
    }
    return file;
  }

  /** Returns a file in a folder that exists. */
  static Path output(String text) {
    Path file = parse(text);
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + " is a folder. Add a file name.");
    }
    if (!Files.isDirectory(file.getParent())) {
      throw new IllegalArgumentException("There is no folder " + file.getParent() + ".");
    }
    return file;
  }

  private static Path parse(String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException("Choose a file.");
    }
    return Path.of(text.strip()).toAbsolutePath();
  }
}
