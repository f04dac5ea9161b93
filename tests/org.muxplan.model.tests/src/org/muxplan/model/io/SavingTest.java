package org.muxplan.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.model.Element;
import org.muxplan.model.Endpoint;
import org.muxplan.model.Link;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.text.InputException;

class SavingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void anUnchangedModelIsSavedAsItWas(String lineEnd) throws IOException {
    String text = Models.sample().replace("\n", lineEnd);
    assertEquals(text, ModelFiles.toText(Models.parse(text)));
  }

  @Test
  void anEditChangesOnlyItsOwnText() throws IOException {
    Network network = Models.parse(Models.sample());
    network.getLinks().get(1).setCapacity(Rate.parse("34Mbps"));
    network.getLinks().get(0).setId("drop");
    network.getEndpoints().get(0).setY(30);
    String expected =
        Models.sample()
            .replace("2,5 Mbit/s", "34Mbps")
            .replace("access", "drop")
            .replace("20.50", "30");
    assertEquals(expected, ModelFiles.toText(network));
  }

  @Test
  void aNewElementFollowsTheLastOfItsKind() throws IOException {
    Network network = Models.parse(Models.sample());
    Endpoint farm = MuxplanFactory.eINSTANCE.createEndpoint();
    farm.setId("farm");
    network.getEndpoints().add(farm);
    assertEquals(
        Models.sample().replace("May -->\n", "May -->\n  <endpoint id=\"farm\"/>\n"),
        ModelFiles.toText(network));
  }

  @Test
  void aFileOnOneLineIsSavedWithOneElementALine() throws IOException {
    Network network =
        Models.parse(Models.START + "<link id='a'/><endpoint id='b'/></muxplan:Network>");
    Models.assertContains(
        ModelFiles.toText(network), ">\n  <link id=\"a\"/>\n  <endpoint id=\"b\"/>\n</");
  }

  @Test
  void anyNameComesBack() throws IOException {
    Network network = MuxplanFactory.eINSTANCE.createNetwork();
    network.setName(" <a> & \"b\" 'c'\n\t\r😀 ");
    assertEquals(network.getName(), Models.parse(ModelFiles.toText(network)).getName());
    network.setName("a\u0001");
    assertEquals("a\ufffd", Models.parse(ModelFiles.toText(network)).getName());
  }

  @Test
  void referencesOutliveUnusableIds() throws IOException {
    Network network = Models.parse(Models.sample());
    network.getLinks().get(0).setId("two words");
    network.getMultiplexers().get(0).setId(null);
    Network again = Models.parse(ModelFiles.toText(network));
    assertEquals(again.getLinks(), again.getFlows().get(1).getRoute());
    assertSame(again.getMultiplexers().get(0), again.getLinks().get(0).getTo());
  }

  @Test
  void aResourceLoadsAndSavesWithoutOptions() throws IOException {
    Path file = Files.writeString(folder.resolve("a b.muxplan"), Models.sample());
    Resource resource =
        ModelFiles.newResourceSet().getResource(URI.createFileURI(file.toString()), true);
    Link trunk = (Link) resource.getEObject("trunk");
    assertEquals("trunk", EcoreUtil.getURI(trunk).fragment());
    trunk.setChannels(4);
    resource.save(null);
    assertEquals(
        Models.sample().replace("channels=\"2\"", "channels=\"4\""), Files.readString(file));
  }

  @Test
  void aFileThatDidNotLoadIsNotOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("a.muxplan"), Models.START + "\n<link");
    Resource resource =
        ModelFiles.newResourceSet().createResource(URI.createFileURI(file.toString()));
    assertThrows(InputException.class, () -> resource.load(null));
    assertEquals(2, resource.getErrors().get(0).getLine());
    assertThrows(IOException.class, () -> resource.save(null));
    assertEquals(Models.START + "\n<link", Files.readString(file));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("The disk is full.");
        };
    assertEquals(
        file + ": The disk is full.",
        assertThrows(IOException.class, () -> AtomicFiles.write(file, failing)).getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void theIndexFollowsChanges() throws IOException {
    Network network = Models.parse(Models.sample());
    ElementIndex index = ElementIndex.of(network);
    Element trunk = index.find("trunk").orElseThrow();
    trunk.setId("main");
    assertEquals(Optional.empty(), index.find("trunk"));
    assertEquals(Optional.of(trunk), index.find("main"));
    network.getLinks().remove(trunk);
    assertEquals(Optional.empty(), index.find("main"));
    network.getLinks().add((Link) trunk);
    assertEquals(Optional.of(trunk), index.find("main"));
  }
}
