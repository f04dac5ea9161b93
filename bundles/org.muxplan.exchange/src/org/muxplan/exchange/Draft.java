package org.muxplan.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.muxplan.model.io.Limits;
import org.muxplan.model.quantity.Rate;
import org.muxplan.model.quantity.Time;
import org.muxplan.model.text.InputException;

/** What one file says, in a form that all formats share. A value that it does not give is null. */
final class Draft {
  final String file;
  final ImportFormat format;
  final List<Site> sites = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  final List<Demand> demands = new ArrayList<>();
  private String title;

  /** A node; edges and demands of its file refer to it by {@code key}. */
  record Site(int line, String key, String label, Position position) {}

  /** Longitude and latitude in degrees, or else a place on a drawing with y downwards. */
  record Position(double x, double y, boolean geographic) {}

  /** What links and demands have in common. */
  record Ends(int line, String id, String name, String from, String to) {}

  record Edge(Ends ends, Rate capacity, boolean duplex, Time delay, Integer channels) {
    Edge(Ends ends, Rate capacity, boolean duplex) {
      this(ends, capacity, duplex, null, null);
    }
  }

  /** A mean rate, or a number of sources. */
  record Demand(Ends ends, Rate mean, Integer sources, String trafficClass) {
    Demand(Ends ends, Rate mean) {
      this(ends, mean, null, null);
    }
  }

  Draft(String file, ImportFormat format) {
    this.file = file;
    this.format = format;
  }

  void add(Site site) throws InputException {
    add(sites, site, site.line(), Limits.NODES, "nodes");
  }

  void add(Edge edge) throws InputException {
    add(edges, edge, edge.ends().line(), Limits.LINKS, "links");
  }

  void add(Demand demand) throws InputException {
    add(demands, demand, demand.ends().line(), Limits.FLOWS, "demands");
  }

  private <T> void add(List<T> items, T item, int line, int limit, String things)
      throws InputException {
    if (items.size() == limit) {
      throw fault(line, Limits.exceeded(limit, things));
    }
    items.add(item);
  }

  /** Reads a value, and turns a refusal into a fault on the given line. */
  <T> T at(int line, Supplier<T> reading) throws InputException {
    try {
      return reading.get();
    } catch (IllegalArgumentException e) {
      throw fault(line, e.getMessage());
    }
  }

  InputException fault(int line, String reason) {
    return new InputException(file, line, reason);
  }

  /** The file's name without its folder. */
  String name() {
    return Path.of(file).getFileName().toString();
  }

  void title(String text) {
    title = text;
  }

  String title() {
    return title == null ? name().replaceFirst("(?<=.)\\.\\w+$", "") : title;
  }

  String summary() {
    List<String> counts = new ArrayList<>();
    if (!sites.isEmpty()) {
      counts.add(Remarks.count(sites.size(), "node"));
    }
    if (!edges.isEmpty()) {
      counts.add(Remarks.count(edges.size(), "link"));
    }
    if (!demands.isEmpty()) {
      counts.add(Remarks.count(demands.size(), "demand"));
    }
    return "Read " + name() + " (" + format.label() + "): " + String.join(", ", counts) + ".";
  }
}
