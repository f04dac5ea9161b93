package org.muxplan.exchange;

import java.util.Locale;

/** The kinds of file that can be imported. */
public enum ImportFormat {
  /** SNDlib's native text format. */
  SNDLIB("SNDlib native"),
  /** SNDlib's XML format. */
  SNDLIB_XML("SNDlib XML"),
  /** GraphML, as the Topology Zoo writes it. */
  GRAPHML("GraphML"),
  /** GML, as the Topology Zoo writes it. */
  GML("GML"),
  /** A table with one link a row. */
  LINKS("table of links"),
  /** A table with one demand a row. */
  DEMANDS("table of demands"),
  /** A table with one node and its position a row. */
  NODES("table of nodes");

  private final String label;

  ImportFormat(String label) {
    this.label = label;
  }

  /** The format's name for people. */
  public String label() {
    return label;
  }

  /** The format's name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
