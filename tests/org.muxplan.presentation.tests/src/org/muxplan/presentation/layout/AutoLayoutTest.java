package org.muxplan.presentation.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muxplan.model.Link;
import org.muxplan.model.Multiplexer;
import org.muxplan.model.MuxplanFactory;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.presentation.Position;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.Sample;
import org.muxplan.presentation.scene.Card;

class AutoLayoutTest {
  @Test
  void trafficRunsFromLeftToRight() {
    Network network = Sample.with("x=\"0\"", "x=\"900\"");
    Map<Node, Position> places = AutoLayout.ofAll(network).run(() -> false);
    for (Link link : network.getLinks()) {
      assertTrue(places.get(link.getFrom()).x() + 150 < places.get(link.getTo()).x());
    }
  }

  @Test
  void nodesWithoutAPositionGoBelowTheOthersAndTheModelStays() {
    Network network = Sample.with(" x=\"0\" y=\"100\"", "", " x=\"200\" y=\"100\"", "");
    String before = ModelFiles.toText(network);
    Map<Node, Position> places = AutoLayout.ofUnplaced(network).run(() -> false);
    assertEquals(
        Set.of("site", "a"), places.keySet().stream().map(Node::getId).collect(Collectors.toSet()));
    assertTrue(places.values().stream().allMatch(at -> at.y() > 380));
    assertEquals(before, ModelFiles.toText(network));
    assertTrue(AutoLayout.ofUnplaced(Sample.with()).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 90})
  void noTwoCardsOfAMeshOverlapAndTheLayoutRepeats(int links) {
    Network network = mesh(links);
    List<Card> cards = List.copyOf(AutoLayout.scene(network, Readings.NONE).cards());
    for (Card card : cards) {
      assertEquals(
          1, cards.stream().filter(other -> other.extent().touches(card.extent())).count());
    }
    assertEquals(
        cards.stream().map(Card::box).toList(),
        AutoLayout.scene(mesh(links), Readings.NONE).cards().stream().map(Card::box).toList());
  }

  @Test
  void aLayoutCanBeCancelled() {
    assertThrows(CancellationException.class, () -> AutoLayout.ofAll(mesh(50)).run(() -> true));
  }

  private static Network mesh(int links) {
    Network network = MuxplanFactory.eINSTANCE.createNetwork();
    List<Multiplexer> nodes = network.getMultiplexers();
    IntStream.range(0, 40).forEach(i -> nodes.add(MuxplanFactory.eINSTANCE.createMultiplexer()));
    Random random = new Random(links);
    for (int i = 0; i < links; i++) {
      Link link = MuxplanFactory.eINSTANCE.createLink();
      link.setFrom(nodes.get(random.nextInt(nodes.size())));
      link.setTo(nodes.get(random.nextInt(nodes.size())));
      link.setDuplex(random.nextBoolean());
      network.getLinks().add(link);
    }
    return network;
  }
}
