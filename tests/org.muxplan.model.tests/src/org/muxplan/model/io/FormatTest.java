package org.muxplan.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.muxplan.model.Constant;
import org.muxplan.model.Erlang;
import org.muxplan.model.Flow;
import org.muxplan.model.Link;
import org.muxplan.model.Mixture;
import org.muxplan.model.NegativeBinomial;
import org.muxplan.model.Network;
import org.muxplan.model.quantity.DataSize;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.TextDecoder;

class FormatTest {
  @Test
  void readsFormatVersionOne() throws IOException {
    Network network = Models.parse(Models.sample());
    DataSize cell = network.getCellSize();
    assertEquals(List.of(), ModelFiles.allFaults(network));
    assertEquals("Valley & coast", network.getName());
    assertEquals(1e-7, network.getMaxLoss().value());
    Link trunk = network.getLinks().get(1);
    assertEquals(2.5e6, trunk.getCapacity().bitsPerSecond(cell));
    assertEquals(250e-6, trunk.getDelay().seconds());
    assertEquals(2, trunk.getChannels());
    assertEquals(17, ModelFiles.lineOf(trunk));
    assertSame(network.getMultiplexers().get(1), trunk.getTo());
    assertEquals(20, network.getMultiplexers().get(0).getBuffer().places(cell, 2.5e6));
    assertEquals(network.getLinks(), network.getFlows().get(1).getRoute());
    Flow calls = network.getFlows().get(0);
    assertEquals(31.5, calls.getOfferedErlangs().value());
    assertEquals(1e-3, calls.getTrafficClass().getMaxLoss().value());
    assertEquals(2, ((Erlang) calls.getTrafficClass().getOff()).getStages());
    Mixture on = (Mixture) network.getTrafficClasses().get(1).getOn();
    assertEquals(30, ((NegativeBinomial) on.getBranches().get(2)).getMean().slots(1e-3));
  }

  @Test
  void absentAttributesHaveTheirDefaults() throws IOException {
    Network network = Models.withChildren("<multiplexer id='m' maxLoss=''/><link id='l'/>");
    Link link = network.getLinks().get(0);
    assertEquals(53, network.getCellSize().bytes());
    assertEquals(1e-6, network.getMaxLoss().value());
    assertEquals("auto", network.getMultiplexers().get(0).getSolver());
    assertNull(network.getMultiplexers().get(0).getMaxLoss());
    assertEquals(
        List.of(false, 1, 0.0),
        List.of(link.isDuplex(), link.getChannels(), link.getDelay().seconds()));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,UTF-8",
    "UTF-16LE,true,UTF-16",
    "UTF-16BE,true,UTF-8",
    "UTF-16LE,false,UTF-8",
    "UTF-16BE,false,UTF-16",
    "UTF-32LE,true,UTF-8",
    "UTF-8,false,UTF-16",
    "windows-1252,false,UTF-8",
    "windows-1252,false,ISO-8859-1",
    "ISO-8859-15,false,ISO-8859-15"
  })
  void everyEncodingGivesTheCleanResult(String actual, boolean mark, String declared)
      throws IOException {
    String text = (mark ? "\ufeff" : "") + Models.sample().replace("UTF-8", declared);
    Network network =
        ModelFiles.load(
            new ByteArrayInputStream(text.getBytes(actual)), URI.createURI("a.muxplan"));
    assertEquals(Models.sample(), ModelFiles.toText(network));
  }

  @Test
  void takesOtherPrefixesAndSpaceBeforeTheDeclaration() throws IOException {
    Network network =
        Models.parse(
            """

            <?xml version="1.0"?>
            <Network xmlns="urn:muxplan:model:1" xmlns:i="http://www.w3.org/2001/XMLSchema-instance">
              <trafficClass id="c"><on i:type="Constant" mean="1 ms"/></trafficClass>
            </Network>""");
    assertEquals(4, ModelFiles.lineOf(network.getTrafficClasses().get(0)));
    Network again = Models.parse(ModelFiles.toText(network));
    assertInstanceOf(Constant.class, again.getTrafficClasses().get(0).getOn());
    assertEquals(List.of(), ModelFiles.allFaults(again));
  }

  @Test
  void refusesANewerVersionByName() throws IOException {
    Models.assertContains(
        Models.refusal(Models.sample().replace("model:1", "model:2")).reason(), "format version 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "' '|0|empty",
        "<html/>|1|not a MuxPlan model",
        "from,to|1|not well-formed",
        "<!DOCTYPE a SYSTEM \"none.dtd\"><a/>|1|DOCTYPE",
        "<!DOCTYPE a [<!ENTITY e SYSTEM \"none.txt\">]><a>&e;</a>|1|DOCTYPE"
      })
  void refusesWhatIsNoModel(String text, int line, String cause) {
    InputException refusal = Models.refusal(text);
    assertEquals(line, refusal.line());
    Models.assertContains(refusal.getMessage(), "net.muxplan");
    Models.assertContains(refusal.reason(), cause);
  }

  @Test
  void refusesStrayTextOnItsLine() {
    assertEquals(3, Models.refusal(Models.START + "\n\nlink id='a'\n\n</muxplan:Network>").line());
  }

  @Test
  void mixturesNestEightDeep() throws IOException {
    assertEquals(List.of(), ModelFiles.allFaults(Models.withChildren(mixtures(8))));
    Models.assertContains(
        assertThrows(InputException.class, () -> Models.withChildren(mixtures(9))).reason(),
        "more than 8 mixtures");
  }

  private static String mixtures(int depth) {
    return "<trafficClass><on xsi:type='muxplan:Mixture'>"
        + "<branch xsi:type='muxplan:Mixture'>".repeat(depth - 1)
        + "<branch xsi:type='muxplan:Constant'/>"
        + "</branch>".repeat(depth - 1)
        + "</on></trafficClass>";
  }

  @Test
  void refusesTheFirstNodePastTheLimit() {
    InputException refusal =
        Models.refusal(Models.START + "\n<endpoint/>".repeat(Limits.NODES + 5));
    assertEquals(Limits.NODES + 2, refusal.line());
    Models.assertContains(refusal.reason(), "50,000 nodes");
  }

  @Test
  void refusesAnOversizedFileUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.muxplan");
    try (FileChannel sparse =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      sparse.write(ByteBuffer.allocate(1), TextDecoder.MAX_BYTES);
    }
    Models.assertContains(
        assertThrows(InputException.class, () -> ModelFiles.load(file)).reason(), "100 MB");
  }

  @Test
  void damagedFilesAreRefusedOrSavedWithTheSameFaults() throws IOException {
    Random random = new Random(1);
    String sample = Models.sample();
    String inserts = "<>/\"'=&;!-?[] \n\tax0,.:#";
    int loaded = 0;
    for (int run = 0; run < 1200; run++) {
      StringBuilder text = new StringBuilder(sample);
      int at = random.nextInt(text.length());
      switch (run % 3) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(12));
        case 1 -> text.insert(at, inserts.charAt(random.nextInt(inserts.length())));
        default ->
            text.insert(
                random.nextInt(text.length()), sample, at, Math.min(sample.length(), at + 20));
      }
      Network network;
      try {
        network = Models.parse(text.toString());
      } catch (InputException refusal) {
        assertTrue(refusal.line() > 0, refusal.getMessage());
        continue;
      }
      String saved = ModelFiles.toText(network);
      Network again = Models.parse(saved);
      assertEquals(saved, ModelFiles.toText(again));
      assertEquals(messages(network), messages(again), text.toString());
      loaded++;
    }
    assertTrue(loaded > 300);
  }

  private static List<String> messages(Network network) {
    return ModelFiles.allFaults(network).stream().map(LoadFault::message).sorted().toList();
  }
}
