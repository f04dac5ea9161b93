package org.muxplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code analyze} against expected values, each of which names its basis. */
class ReferenceTest {

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"metro", "fluid", "auto", "deep-tail"})
  void figuresLieWithinTheExpectedRanges(String name) throws IOException {
    Path file = Files.writeString(folder.resolve("network.muxplan"), resource(name + ".muxplan"));
    Run run = Run.of("analyze", file, "--format", "json");
    assertNotEquals(2, run.status(), run.err());
    List<JsonObject> queues = run.rows("queues");
    List<String> misses = new ArrayList<>();
    for (JsonElement element :
        JsonParser.parseString(resource(name + ".expected.json")).getAsJsonArray()) {
      JsonObject expected = element.getAsJsonObject();
      double figure = figure(queues, expected);
      if (!(figure >= expected.get("low").getAsDouble()
          && figure <= expected.get("high").getAsDouble())) {
        misses.add(figure + " for " + expected);
      }
    }
    assertEquals(List.of(), misses);
  }

  private static double figure(List<JsonObject> queues, JsonObject expected) {
    JsonElement value =
        queues.stream()
            .filter(queue -> queue.get("multiplexer").equals(expected.get("multiplexer")))
            .filter(
                queue -> !expected.has("link") || queue.get("link").equals(expected.get("link")))
            .findFirst()
            .orElseThrow();
    for (String key : expected.get("field").getAsString().split("\\.")) {
      value = value.getAsJsonObject().get(key);
    }
    if (value == null || value.isJsonNull()) {
      return Double.NaN;
    }
    if (value.getAsJsonPrimitive().isBoolean()) {
      return value.getAsBoolean() ? 1 : 0;
    }
    return value.getAsDouble();
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ReferenceTest.class.getResourceAsStream("reference/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
