package org.muxplan.ui.common;

import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.analysis.result.PortResult;
import org.muxplan.report.TextReport;

/** Calls the elements of an analysis what the diagram calls them. */
public final class Names {
  private Names() {}

  /** Returns an element's name, or its id if it has none. */
  public static String of(NetworkAnalysis analysis, String id) {
    String name = analysis.nameOf(id);
    return name.isBlank() ? id : name;
  }

  /**
   * Returns the names of a port's multiplexer and far end, and its link if others run beside it.
   */
  public static String of(NetworkAnalysis analysis, PortResult port) {
    String ends = of(analysis, port.multiplexer()) + " → " + of(analysis, port.to());
    boolean alone = port.label().equals(port.multiplexer() + " → " + port.to());
    return alone ? ends : ends + " (" + of(analysis, port.link()) + ")";
  }

  /** Returns a user's text so that a label or a menu item shows it on one line and as it is. */
  public static String forLabel(String text) {
    return TextReport.printable(text).replace("&", "&&");
  }
}
