package org.muxplan.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** How a report is written. */
enum Format {
  TABLE,
  JSON,
  CSV,
  HTML;

  /** Returns the format that a file's extension names, or else the table. */
  static Format of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> name.endsWith("." + format))
        .findFirst()
        .orElse(TABLE);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
