package org.muxplan.builder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class WorkspaceFilesTest extends TestProject {

  @Test
  void neverWritesIntoTheOldFileAndKeepsItInTheHistory() throws Exception {
    saveAndBuild(tightNetwork());
    Path path = model.getLocation().toFile().toPath();
    Path oldFile = Files.createLink(path.resolveSibling("old.txt"), path);

    WorkspaceFiles.replace(model, network("34 Mbit/s").getBytes(UTF_8), null);
    build();

    assertEquals(network("34 Mbit/s"), textOf(model));
    assertTrue(markers().isEmpty());
    assertEquals(tightNetwork(), Files.readString(oldFile));
    try (InputStream history = model.getHistory(null)[0].getContents()) {
      assertEquals(tightNetwork(), new String(history.readAllBytes(), UTF_8));
    }
  }
}
