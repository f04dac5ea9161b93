package org.muxplan.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.muxplan.model.Network;
import org.muxplan.model.text.InputException;

/** Writes files to a scratch folder and imports them. */
abstract class ImportFixture {
  @TempDir Path folder;
  final ImportOptions options = new ImportOptions();

  static String sample(String name) throws IOException {
    try (InputStream in = ImportFixture.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  ImportResult read(String name, String text) throws IOException {
    return Importer.create(List.of(write(name, text)), options);
  }

  static List<String> capacities(Network network) {
    return network.getLinks().stream().map(link -> link.getCapacity().text()).toList();
  }

  static void assertSays(ImportResult result, String part) {
    assertTrue(String.join("\n", result.lines()).contains(part), result.lines().toString());
  }

  void assertRefused(String text, int line, String cause) {
    InputException fault = assertThrows(InputException.class, () -> read("input", text));
    assertTrue(fault.reason().contains(cause), fault.getMessage());
    assertEquals(line, fault.line(), fault.getMessage());
  }
}
