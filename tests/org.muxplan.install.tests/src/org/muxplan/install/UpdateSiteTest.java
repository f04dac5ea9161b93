package org.muxplan.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs from the built update site into an Eclipse that has nothing of MuxPlan. */
class UpdateSiteTest {
  private static final String QOS_MARKER = "org.muxplan.builder.problem: ";
  private static final Set<String> ARCHIVES_ONLY = Set.of("org.muxplan.product", "org.muxplan.cli");

  @TempDir Path folder;

  @Test
  void theCoreFeatureAloneRunsTheBuilder() throws Exception {
    copyBareEclipse();
    List<String> before = Built.names(folder.resolve("eclipse/plugins"));
    assertFalse(before.toString().matches(".*(muxplan\\.builder|math3|gson).*"), before::toString);

    install("org.muxplan.core.feature");

    List<String> lines = probe();
    assertEquals(1, markers(lines).size(), lines::toString);
    assertTrue(markers(lines).get(0).contains("Needs"), lines::toString);
    assertFalse(lines.contains("resolved org.muxplan.ui"));
  }

  @Test
  void theSiriusFeatureBringsEveryBundleAndAllResolveWithoutSirius() throws Exception {
    copyBareEclipse();

    install("org.muxplan.sirius.feature");

    List<String> lines = probe();
    assertEquals(List.of(), lines.stream().filter(l -> l.startsWith("unresolved ")).toList());
    for (String bundle : Built.bundles()) {
      assertEquals(!ARCHIVES_ONLY.contains(bundle), lines.contains("resolved " + bundle), bundle);
    }
    assertEquals(1, markers(lines).size(), lines::toString);
  }

  @Test
  void everyBundleHasItsSourcesOnTheSite() throws IOException {
    List<String> jars = Built.names(Built.SITE.resolve("plugins"));
    for (String bundle : Built.bundles()) {
      boolean present = jars.stream().anyMatch(jar -> jar.startsWith(bundle + ".source_"));
      assertEquals(!ARCHIVES_ONLY.contains(bundle), present, bundle);
    }
  }

  private void copyBareEclipse() throws IOException {
    Path bare;
    try (Stream<Path> paths = Files.walk(Built.BARE_ECLIPSE)) {
      bare = paths.filter(path -> path.endsWith("plugins")).findFirst().orElseThrow().getParent();
    }
    try (Stream<Path> paths = Files.walk(bare)) {
      for (Path path : paths.toList()) {
        Files.copy(path, folder.resolve("eclipse").resolve(bare.relativize(path)));
      }
    }
  }

  /** The director follows no repository reference unless told to, so this stays offline. */
  private void install(String feature) throws Exception {
    eclipse(
        "-application",
        "org.eclipse.equinox.p2.director",
        "-repository",
        Built.SITE.toUri(),
        "-installIU",
        feature + ".feature.group");
  }

  private List<String> probe() throws Exception {
    Path workspace = Files.createTempDirectory(folder, "workspace");
    return eclipse("-data", workspace, Built.TIGHT_NETWORK).out().lines().toList();
  }

  private static List<String> markers(List<String> lines) {
    return lines.stream().filter(line -> line.startsWith(QOS_MARKER)).toList();
  }

  private Run eclipse(Object... arguments) throws Exception {
    Path plugins = folder.resolve("eclipse/plugins");
    String launcher =
        Built.names(plugins).stream()
            .filter(name -> name.startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> command =
        new ArrayList<>(List.of(java, "-jar", plugins.resolve(launcher), "-consoleLog"));
    command.addAll(List.of(arguments));
    Run run = Run.of(folder, command.toArray());
    assertEquals(0, run.status(), run::toString);
    return run;
  }
}
