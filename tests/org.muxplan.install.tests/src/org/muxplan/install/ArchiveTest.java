package org.muxplan.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Linux archive's script from outside the checkout, and looks into the other archives. */
class ArchiveTest {
  @TempDir static Path folder;
  private static Path muxplan;

  @BeforeAll
  static void unpackBehindALinkAndASpace() throws Exception {
    Path home = Files.createDirectory(folder.resolve("Program Files"));
    Run tar = Run.of(home, "tar", "-xzf", Built.ARCHIVES.resolve("muxplan-linux-x86_64.tar.gz"));
    assertEquals(0, tar.status(), tar::toString);
    muxplan =
        Files.createSymbolicLink(
            folder.resolve("muxplan"), Path.of("Program Files/muxplan/muxplan"));
    Files.copy(Built.TIGHT_NETWORK, folder.resolve("my network.muxplan"));
  }

  @Test
  void analyzesARelativePathAndExitsWithTheVerdict() throws Exception {
    Run run = Run.of(folder, muxplan, "analyze", "my network.muxplan", "--format", "json");

    assertEquals(1, run.status(), run::toString);
    assertTrue(run.out().matches("(?s).*\"violated\": ?true.*"), run::toString);
  }

  @Test
  void theWorkbenchIsNotStartedOnAMissingFile() throws Exception {
    Run run = Run.of(folder, muxplan, "ide", "absent.muxplan");

    assertEquals(new Run(2, "", "muxplan: absent.muxplan: no such file\n"), run);
  }

  @Test
  void theWindowsArchiveHasItsScriptAndWidgets() throws Exception {
    try (ZipFile zip = new ZipFile(Built.ARCHIVES.resolve("muxplan-windows-x86_64.zip").toFile())) {
      assertComplete(zip.stream().map(ZipEntry::getName).toList(), "muxplan.cmd", "win32");
    }
  }

  @Test
  void theMacArchiveHasItsScriptAndWidgets() throws Exception {
    Run tar = Run.of(folder, "tar", "-tzf", Built.ARCHIVES.resolve("muxplan-macos-aarch64.tar.gz"));
    assertComplete(tar.out().lines().toList(), "muxplan", "cocoa");
  }

  private static void assertComplete(List<String> entries, String script, String widgets) {
    assertEquals(List.of(), entries.stream().filter(e -> e.endsWith("repository.prefs")).toList());
    for (String start :
        List.of(
            script,
            "lib/muxplan.jar",
            "configuration/config.ini",
            "plugins/org.eclipse.equinox.launcher_",
            "plugins/org.eclipse.swt." + widgets,
            "plugins/org.muxplan.product_")) {
      assertTrue(entries.stream().anyMatch(entry -> entry.startsWith("muxplan/" + start)), start);
    }
  }
}
