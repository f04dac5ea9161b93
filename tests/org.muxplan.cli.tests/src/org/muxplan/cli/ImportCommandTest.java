package org.muxplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.muxplan.model.io.ModelFiles;

class ImportCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private Path links;
  private Path model;

  @BeforeEach
  void writeLinks() throws IOException {
    links = Files.writeString(folder.resolve("links.csv"), "from,to,capacity\na,b,100\nb,c,\n");
    model = folder.resolve("net.muxplan");
  }

  private int run(Object... arguments) {
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    return Main.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
  }

  @Test
  void importsMergesAndAnalyses() throws IOException {
    Path demands = Files.writeString(folder.resolve("d.csv"), "from;to;demand\na;c;2000\n");
    assertEquals(0, run("import", links, "--output", model, "--capacity", "1G"), err::toString);
    assertTrue(out.toString().contains("Assumed: The capacity is 1G on 1 link"), out::toString);
    assertEquals(
        0,
        run("import", demands, "--into", model, "-o", model, "--force", "--demand-unit", "kbit/s"),
        err::toString);
    assertEquals(2, ModelFiles.load(model).getFlows().get(0).getSources());
    assertEquals(0, run("analyze", model), err::toString);
  }

  @Test
  void neverOverwritesWithoutForceNorItsOwnInput() throws IOException {
    Files.writeString(model, "mine");
    assertEquals(2, run("import", links, "--output", model));
    assertTrue(err.toString().contains("--force"), err::toString);
    assertEquals("mine", Files.readString(model));
    assertEquals(2, run("import", links, "--output", links, "--force"));
    assertTrue(Files.readString(links).startsWith("from"));
  }

  @Test
  void badInputWritesNothing() throws IOException {
    assertEquals(2, run("import", links, "--output", model, "--buffer", "100"));
    assertTrue(err.toString().contains("--buffer: \"100\" has no unit"), err::toString);
    Files.writeString(links, "from,to,capacity\na,b,fast\n");
    assertEquals(2, run("import", links, "--output", model));
    assertTrue(err.toString().contains("links.csv:2:"), err::toString);
    assertFalse(Files.exists(model));
  }
}
