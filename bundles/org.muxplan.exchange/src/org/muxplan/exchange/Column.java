package org.muxplan.exchange;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns that a table may have, with the titles that people give them. */
enum Column {
  FROM("from source src origin a nodea node1 sitea aend fromnode sourcenode ingress start"),
  TO(
      "to target dst dest destination b z nodeb nodez node2 siteb sitez bend zend tonode targetnode destinationnode egress end"),
  ID("id linkid demandid flowid nodeid link flow node site"),
  NAME("name label description"),
  CAPACITY("capacity cap speed linkspeed linerate linkcapacity"),
  DEMAND("demand meandemand traffic meanrate mean volume load demandvalue throughput"),
  /** A capacity, unless the table is known to hold demands. */
  BANDWIDTH("bandwidth bw"),
  /** A demand, unless the table is known to hold links. */
  RATE("rate bitrate value"),
  UNIT("unit units"),
  DELAY("delay latency"),
  DUPLEX("duplex bidirectional"),
  CHANNELS("channels"),
  CLASS("class trafficclass"),
  SOURCES("sources calls"),
  LONGITUDE("longitude lon lng long"),
  LATITUDE("latitude lat"),
  X("x"),
  Y("y");

  private static final Pattern BRACKETED = Pattern.compile("([^(\\[]++)[(\\[]([^)\\]]*+)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(?i)(.+?)[ _](?:in[ _])?([kmgt]?(?:bps|b/s|bits?/s|bits?)|[mnuμ]?s)");
  private static final int MAX_TITLE = 100;

  private final List<String> titles;

  /** A column's title taken apart; the unit may be null. */
  record Title(Column column, String unit) {}

  Column(String titles) {
    this.titles = List.of(titles.split(" "));
  }

  /** Reads a title such as "Capacity (Gbit/s)" or "demand_mbps". */
  static Optional<Title> parse(String typed) {
    if (typed.length() > MAX_TITLE) {
      return Optional.empty();
    }
    String cell = Normalizer.normalize(typed, Normalizer.Form.NFKC);
    for (Pattern form : List.of(BRACKETED, SUFFIXED)) {
      Matcher parts = form.matcher(cell);
      if (parts.matches()) {
        return named(parts.group(1)).map(column -> new Title(column, parts.group(2).strip()));
      }
    }
    return named(cell).map(column -> new Title(column, null));
  }

  /** A title without its case, unit and punctuation. */
  static String plain(String title) {
    return title.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^\\p{L}\\d]", "");
  }

  private static Optional<Column> named(String title) {
    String word = plain(title);
    return Stream.of(values()).filter(column -> column.titles.contains(word)).findFirst();
  }

  /** The usual title. */
  String title() {
    return titles.get(0);
  }
}
