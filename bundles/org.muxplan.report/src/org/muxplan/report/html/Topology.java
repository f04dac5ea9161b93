package org.muxplan.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.model.Network;
import org.muxplan.presentation.Readings;
import org.muxplan.presentation.State;
import org.muxplan.presentation.Theme;
import org.muxplan.presentation.layout.AutoLayout;
import org.muxplan.presentation.scene.Card;
import org.muxplan.presentation.scene.Point;
import org.muxplan.presentation.scene.Scene;
import org.muxplan.presentation.scene.Svg;
import org.muxplan.presentation.scene.Wire;

/**
 * Writes the diagram as the editor draws it. A picture too large to read at the page's width also
 * gets an overview of dots and lines, which stands in for it until the reader zooms in.
 */
final class Topology {
  private static final double READABLE_WIDTH = 3000;
  private static final double READABLE_HEIGHT = 1800;

  private Topology() {}

  static void write(Html html, Network network, NetworkAnalysis analysis) {
    Scene scene = AutoLayout.scene(network, Readings.of(analysis));
    String svg = Svg.of(scene, Theme.LIGHT);
    boolean large =
        scene.page().width() > READABLE_WIDTH || scene.page().height() > READABLE_HEIGHT;
    html.open("div", large ? "topology far" : "topology");
    html.markup(svg.substring(0, svg.lastIndexOf("</svg>")));
    if (large) {
      overview(html, scene);
    }
    html.markup("</svg></div>").open("p", "note").text("A multiplexer shows its worst port.");
    if (large) {
      Stream.concat(
              scene.cards().stream().map(Card::state),
              scene.wires().stream().map(wire -> wire.caption().state()))
          .distinct()
          .sorted(Comparator.reverseOrder())
          .forEach(state -> html.element("span", "key " + Page.cssClass(state), state.label()));
    }
    html.close("p");
  }

  /** Draws what needs attention last, so that it lies on top. A dot is a line of no length. */
  private static void overview(Html html, Scene scene) {
    html.open("g", "overview");
    for (State state : State.values()) {
      for (Wire wire : scene.wires()) {
        if (wire.caption().state() == state) {
          path(html, Page.cssClass(state), wire.path()).close("path");
        }
      }
    }
    for (Card card : scene.cards().stream().sorted(Comparator.comparing(Card::state)).toList()) {
      Point centre = card.box().centre();
      path(html, "dot " + Page.cssClass(card.state()), List.of(centre, centre));
      html.element("title", card.title() + ": " + card.state().label()).markup("</path>\n");
    }
    html.close("g");
  }

  private static Html path(Html html, String cssClass, List<Point> points) {
    String steps =
        points.stream()
            .map(point -> Math.round(point.x()) + " " + Math.round(point.y()))
            .collect(Collectors.joining("L", "M", ""));
    return html.markup("<path class=\"" + cssClass + "\" d=\"" + steps + "\">");
  }
}
