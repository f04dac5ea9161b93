package org.muxplan.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build puts what it makes. */
final class Built {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path SITE = ROOT.resolve("releng/org.muxplan.site/target/repository");
  static final Path ARCHIVES = ROOT.resolve("releng/org.muxplan.distribution/target");
  static final Path BARE_ECLIPSE = ROOT.resolve("releng/org.muxplan.bare/target/products");
  static final Path COMMAND_LINE = ROOT.resolve("releng/commandline/target/lib");

  /** A network whose one port misses its loss target. */
  static final Path TIGHT_NETWORK =
      Path.of("src/org/muxplan/install/tight.muxplan").toAbsolutePath();

  private Built() {}

  /** Returns the names in a folder, sorted. */
  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  /** Returns the name of every bundle in the source tree. */
  static List<String> bundles() throws IOException {
    return names(ROOT.resolve("bundles")).stream().filter(n -> n.startsWith("org.")).toList();
  }
}
