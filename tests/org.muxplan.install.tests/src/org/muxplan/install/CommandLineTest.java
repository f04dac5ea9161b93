package org.muxplan.install;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The command line is built without Tycho, and must not drift from the bundles that are tested. */
class CommandLineTest {
  private static final Pattern ARTIFACT =
      Pattern.compile("<artifactId>([^<]+)</artifactId><version>([^<]+)</version>");

  @Test
  void itsLibrariesAreThoseOfTheTargetPlatform() throws IOException {
    String target = Files.readString(Built.ROOT.resolve("targetplatform/targetplatform.target"));
    List<String> pinned =
        ARTIFACT
            .matcher(target)
            .results()
            .map(m -> m.group(1) + "-" + m.group(2) + ".jar")
            .toList();

    assertEquals(
        List.of("muxplan.jar"),
        Built.names(Built.COMMAND_LINE).stream().filter(jar -> !pinned.contains(jar)).toList());
  }
}
