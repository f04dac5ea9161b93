package org.muxplan.exchange;

import java.util.List;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.text.DecimalMark;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Numbers;
import org.muxplan.model.text.Words;

/** Reads SNDlib's XML format. */
final class SndlibXml {
  private static final List<String> LINK_PARTS =
      List.of(
          "id",
          "source",
          "target",
          "preinstalledmodule",
          "additionalmodules",
          "routingcost",
          "setupcost");

  private final Draft draft;
  private final Units units;
  private final Remarks remarks;
  private boolean pixels;

  private SndlibXml(String file, Units units, Remarks remarks) {
    this.draft = new Draft(file, ImportFormat.SNDLIB_XML);
    this.units = units;
    this.remarks = remarks;
  }

  static Draft read(String text, String file, Units units, Remarks remarks) throws InputException {
    SndlibXml reader = new SndlibXml(file, units, remarks);
    XmlItems.parse(text, file, reader::take);
    return Sndlib.finish(reader.draft, reader.pixels, remarks);
  }

  private boolean take(Item item) throws InputException {
    switch (item.parent.name + "/" + item.name) {
      case "/network" -> draft.at(item.line, () -> Sndlib.requireVersion(item.value("version")));
      case "meta/unit" -> unit(item);
      case "networkstructure/nodes" -> pixels = "pixel".equals(item.value("coordinatestype"));
      case "nodes/node" -> draft.add(draft.at(item.line, () -> site(item)));
      case "links/link" -> draft.add(draft.at(item.line, () -> edge(item)));
      case "demands/demand" -> draft.add(draft.at(item.line, () -> demand(item)));
      default -> {
        if (List.of("nodes", "links", "demands").contains(item.parent.name)) {
          throw draft.fault(
              item.line,
              "Unknown element " + Words.quote(item.name) + " in " + item.parent.name + ".");
        }
        return item.name.equals("admissiblepath");
      }
    }
    return true;
  }

  private void unit(Item unit) throws InputException {
    if (!draft.edges.isEmpty() || !draft.demands.isEmpty()) {
      throw draft.fault(unit.line, "The unit must come before the links and demands.");
    }
    draft.at(unit.line, () -> Sndlib.stateUnit(unit.text(), units));
  }

  private static Draft.Site site(Item node) {
    Item at = node.child("coordinates");
    Draft.Position position =
        at == null
            ? null
            : new Draft.Position(
                Numbers.parse(at.required("x")), Numbers.parse(at.required("y")), false);
    return new Draft.Site(node.line, node.required("id"), node.required("id"), position);
  }

  private Draft.Edge edge(Item link) {
    for (Item part : link.children) {
      if (!LINK_PARTS.contains(part.name)) {
        remarks.note("Unknown parts of links, left out", Words.quote(part.name));
      }
    }
    Item module = link.child("preinstalledmodule");
    Rate capacity =
        module == null
            ? null
            : units.capacities.read(module.required("capacity"), DecimalMark.UNKNOWN);
    return new Draft.Edge(ends(link), capacity, true);
  }

  private Draft.Demand demand(Item demand) {
    return new Draft.Demand(
        ends(demand), units.demands.read(demand.required("demandvalue"), DecimalMark.UNKNOWN));
  }

  private static Draft.Ends ends(Item item) {
    return new Draft.Ends(
        item.line, item.value("id"), null, item.required("source"), item.required("target"));
  }
}
