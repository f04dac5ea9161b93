package org.muxplan.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.junit.jupiter.api.Test;
import org.muxplan.design.Drawing.Change;
import org.muxplan.design.Drawing.Line;
import org.muxplan.design.Drawing.Shape;
import org.muxplan.model.Element;
import org.muxplan.model.Network;
import org.muxplan.model.Node;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Scene;

/** Checks how a diagram and the positions in its model follow each other. */
class PlacementTest {
  private final Map<String, Point> corners = new HashMap<>();
  private final Map<String, List<Point>> ways = new HashMap<>();
  private Network network;
  private Placement placement;

  @Test
  void aNewDiagramStartsFromTheModelAndLeavesItAlone() {
    open(Networks.CHAIN);
    assertEquals(new Point(280, 0), between("south", "hub"));
    assertEquals(new Point(0, 280), between("hub", "spare"));
    assertEquals(new Point(280, 0), offset(ways.get("trunk").get(0), ways.get("trunk").get(1)));
    assertTrue(corners.get("voice").y() > corners.get("spare").y() + 110);
    assertTrue(between("voice", "circuit").x() > 240);
  }

  @Test
  void nodesWithoutAPositionAreLaidOutButGainNone() {
    open(Networks.CHAIN.replaceAll(" [xy]=\"\\d+\"", ""));
    assertTrue(between("south", "hub").x() > 150);
    assertFalse(Scene.nodesOf(network).stream().anyMatch(Node::isSetX));
  }

  @Test
  void aMovedNodeChangesTheModel() {
    open(Networks.CHAIN);
    corners.put("hub", corners.get("hub").plus(141, -14));
    assertTrue(align(Change.PUT));
    Node hub = Networks.find(network, Node.class, "hub");
    assertEquals(new Point(501, 90), new Point(hub.getX(), hub.getY()));
    assertFalse(align(Change.NONE));
  }

  @Test
  void aChangedModelMovesTheNode() {
    open(Networks.CHAIN);
    Networks.find(network, Node.class, "hub").setY(150);
    assertTrue(align(Change.NONE));
    assertEquals(new Point(280, 70), between("south", "hub"));
  }

  @Test
  void linesBetweenTheSameNodesKeepApart() {
    open(
        Networks.CHAIN
            + """
            <link id="second" from="south" to="hub" capacity="1 Mbit/s"/>
            <link id="back" from="hub" to="south" capacity="1 Mbit/s"/>
            <flow id="out" trafficClass="voice" from="south" to="hub"/>
            <flow id="in" trafficClass="voice" from="hub" to="south"/>
            """);
    assertEquals(2, ways.get("access").size());
    assertEquals(
        5,
        Stream.of("access", "second", "back", "out", "in")
            .map(id -> Math.round(ways.get(id).get(1).y() / 20))
            .distinct()
            .count());
  }

  /** Sirius reports the first placement as a further change, which must come to rest. */
  private void open(String children) {
    network = Networks.of(children);
    String before = ModelFiles.toText(network);
    placement = new Placement(AdapterFactoryEditingDomain.getEditingDomainFor(network));
    assertTrue(align(Change.UNPLACED));
    assertFalse(align(Change.PUT));
    assertEquals(before, ModelFiles.toText(network));
  }

  private boolean align(Change change) {
    List<Shape> shapes =
        Stream.<Element>concat(
                Scene.nodesOf(network).stream(), network.getTrafficClasses().stream())
            .map(element -> shape(element, change))
            .toList();
    List<Line> lines =
        Stream.concat(
                network.getLinks().stream().map(link -> line(link, link.getFrom(), link.getTo())),
                network.getFlows().stream().map(flow -> line(flow, flow.getFrom(), flow.getTo())))
            .toList();
    Command command = placement.align(new Drawing(network, shapes, lines));
    boolean changes = command.canExecute();
    if (changes) {
      command.execute();
    }
    return changes;
  }

  private Shape shape(Element element, Change change) {
    Point corner = corners.getOrDefault(element.getId(), new Point(0, 0));
    return new Shape(element, corner, change, (domain, to) -> note(corners, element, to));
  }

  private Line line(Element element, Node from, Node to) {
    return new Line(element, from, to, false, (domain, way) -> note(ways, element, way));
  }

  private static <V> Command note(Map<String, V> notes, Element element, V value) {
    notes.put(element.getId(), value);
    return IdentityCommand.INSTANCE;
  }

  private Point between(String from, String to) {
    return offset(corners.get(from), corners.get(to));
  }

  private static Point offset(Point from, Point to) {
    return to.plus(-from.x(), -from.y());
  }
}
