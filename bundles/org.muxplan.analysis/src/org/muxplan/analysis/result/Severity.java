package org.muxplan.analysis.result;

import java.util.Locale;

/** How much a finding matters, from most to least. */
public enum Severity {
  /** Faulty input, an unsolved queue or a missed target. */
  ERROR,
  /** The figures stand, but deserve a second look. */
  WARNING,
  /** Says why a figure is absent. */
  INFO;

  /** Returns the word used in reports and JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
