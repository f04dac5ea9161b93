package org.muxplan.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.text.DecimalMark;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Words;

/** Reads GraphML and GML, which the Topology Zoo fills with the same properties. */
final class GraphFile {
  private final Draft draft;
  private final Units units;
  private final Remarks remarks;
  private final Map<String, String> keyNames = new HashMap<>();
  private final List<Item> keysWithDefault = new ArrayList<>();
  private boolean directed;
  private int graphs;

  private GraphFile(Draft draft, Units units, Remarks remarks) {
    this.draft = draft;
    this.units = units;
    this.remarks = remarks;
  }

  static Draft readGraphMl(String text, String file, Units units, Remarks remarks)
      throws InputException {
    GraphFile reader = new GraphFile(new Draft(file, ImportFormat.GRAPHML), units, remarks);
    XmlItems.parse(text, file, reader::takeGraphMl);
    return reader.draft;
  }

  static Draft readGml(String text, String file, Units units, Remarks remarks)
      throws InputException {
    GraphFile reader = new GraphFile(new Draft(file, ImportFormat.GML), units, remarks);
    GmlItems.parse(text, file, reader::take);
    if (reader.directed) {
      reader.draft.edges.replaceAll(edge -> new Draft.Edge(edge.ends(), edge.capacity(), false));
    }
    return reader.draft;
  }

  /** Turns GraphML's keyed data into plain properties, as GML has them. */
  private boolean takeGraphMl(Item item) throws InputException {
    if (item.name.equals("key")) {
      keyNames.put(item.value("id"), item.value("attr.name", "id"));
      if (item.value("default") != null && item.value("attr.name") != null) {
        keysWithDefault.add(item);
      }
      return true;
    }
    if (item.name.equals("data")) {
      String key = draft.at(item.line, () -> item.required("key"));
      String name = keyNames.get(key);
      if (name == null) {
        throw draft.fault(item.line, "The key " + Words.quote(key) + " is not declared.");
      }
      // The Zoo repeats the id as data, and gives some edges ids that are not unique.
      item.parent.put(name.equalsIgnoreCase("id") ? "data-id" : name, item.line, item.text());
      return true;
    }
    for (Item key : keysWithDefault) {
      if (key.value("for") == null || List.of("all", item.name).contains(key.value("for"))) {
        item.put(key.value("attr.name"), key.line, key.value("default"));
      }
    }
    return take(item);
  }

  private boolean take(Item item) throws InputException {
    if (item.name.equals("graph")) {
      endGraph(item);
      return true;
    }
    if (!item.parent.name.equals("graph")) {
      return false;
    }
    switch (item.name) {
      case "node" -> draft.add(draft.at(item.line, () -> site(item)));
      case "edge" -> draft.add(draft.at(item.line, () -> edge(item)));
      case "hyperedge" ->
          throw draft.fault(item.line, "A hyperedge is not a link. Draw it as a node with edges.");
      default -> remarks.note("Unknown parts of the graph, left out", Words.quote(item.name));
    }
    return true;
  }

  private void endGraph(Item graph) throws InputException {
    if (!graph.parent.name.equals("node")) {
      if (++graphs > 1) {
        throw draft.fault(graph.line, "The file has more than one graph. Keep one in each file.");
      }
      draft.title(graph.value("network", "label", "name"));
      directed = "1".equals(graph.value("directed"));
    }
  }

  private Draft.Site site(Item node) {
    String key = node.required("id");
    String label = node.value("label", "name");
    Draft.Position position =
        position(node.value("longitude", "lon", "lng"), node.value("latitude", "lat"), true);
    Item drawn = Objects.requireNonNullElse(node.child("graphics"), node);
    if (position == null) {
      position = position(drawn.value("x"), drawn.value("y"), false);
    }
    return new Draft.Site(node.line, key, label == null ? key : label, position);
  }

  private static Draft.Position position(String x, String y, boolean geographic) {
    boolean missing =
        Stream.of(x, y).anyMatch(text -> text == null || text.matches("(?i)none|nan|null"));
    return missing ? null : new Draft.Position(Numbers.parse(x), Numbers.parse(y), geographic);
  }

  private Draft.Edge edge(Item edge) {
    Draft.Ends ends =
        new Draft.Ends(edge.line, null, null, edge.required("source"), edge.required("target"));
    String own = edge.value("directed");
    Item byDefault = draft.format == ImportFormat.GRAPHML ? edge.parent.child("edgedefault") : null;
    boolean oneWay =
        own == null
            ? byDefault != null && byDefault.text().equals("directed")
            : Words.parseFlag(own);
    return new Draft.Edge(ends, capacity(edge), !oneWay);
  }

  private Rate capacity(Item edge) {
    String raw = edge.value("linkspeedraw");
    if (raw != null) {
      double bitsPerSecond = Numbers.parse(raw);
      if (bitsPerSecond < 0) {
        throw new IllegalArgumentException("The link speed " + Words.quote(raw) + " is negative.");
      }
      return Rate.of(bitsPerSecond);
    }
    String plain = edge.value("capacity", "bandwidth", "speed");
    if (plain != null) {
      return units.capacities.read(plain, DecimalMark.UNKNOWN);
    }
    String speed = edge.value("linkspeed");
    String unit = edge.value("linkspeedunits");
    return Stream.of(
            edge.value("linklabel"), speed == null || unit == null ? null : speed + " " + unit)
        .filter(Objects::nonNull)
        .flatMap(label -> rateOf(label).stream())
        .findFirst()
        .orElse(null);
  }

  private Optional<Rate> rateOf(String label) {
    Optional<Rate> rate = LineLabels.rateOf(label);
    rate.ifPresent(
        r -> remarks.assume("Links labelled " + Words.quote(label) + " have " + r + "."));
    return rate;
  }
}
