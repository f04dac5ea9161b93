package org.muxplan.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  private static final String NETWORK =
      """
      <muxplan:Network xmlns:muxplan="urn:muxplan:model:1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        %s
        <multiplexer id="m" buffer="500 cells" solver="fluid"/>
        <endpoint id="e"/>
        <link id="l" from="m" to="e" capacity="1 Mbit/s"/>
        <flow id="f" trafficClass="calls" sources="2" from="m" to="e"/>
      </muxplan:Network>
      """;

  @TempDir Path folder;
  private Path trace;

  @BeforeEach
  void writeTrace() throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("time (ms),bytes\n");
    for (int row = 0; row < 2000; row++) {
      rows.append(20 * row).append(random.nextInt(4) == 0 ? ",200\n" : ",0\n");
    }
    trace = Files.writeString(folder.resolve("calls.csv"), rows);
  }

  @Test
  void theFittedClassCarriesTheMeanRateIntoAnAnalysis() throws IOException {
    JsonObject fit = Run.of("fit", trace, "--format", "json", "--id", "calls").json();
    assertEquals(80_000, fit.get("peakRate").getAsDouble(), 1e-6);
    assertEquals(20_000, fit.get("meanRate").getAsDouble(), 2000);
    Path network =
        Files.writeString(
            folder.resolve("n.muxplan"), NETWORK.formatted(fit.get("trafficClass").getAsString()));
    JsonObject queue = Run.of("analyze", network, "--format", "json").rows("queues").get(0);
    assertEquals(
        2 * fit.get("meanRate").getAsDouble() / 1e6, queue.get("load").getAsDouble(), 1e-6);
  }

  @Test
  void theTableEndsWithTheVerdict() {
    Run run = Run.of("fit", trace);
    assertEquals(0, run.status());
    assertTrue(
        run.out().contains("80 kbit/s") && run.out().contains("\nThe fit is good"), run.out());
  }

  @Test
  void badInputEndsWithStatusTwoAndItsCause() {
    assertFails("no such file", "fit", folder.resolve("missing.pcap"));
    assertFails("Peak rate", "fit", trace, "--peak-rate", "fast");
    assertFails("table or json", "fit", trace, "--format", "html");
    assertFails("capture has flows", "fit", trace, "--list-flows");
  }

  private static void assertFails(String cause, Object... arguments) {
    Run run = Run.of(arguments);
    assertEquals(2, run.status());
    assertTrue(run.out().isEmpty() && run.err().contains(cause), run.err());
  }
}
