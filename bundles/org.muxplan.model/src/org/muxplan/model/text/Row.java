package org.muxplan.model.text;

import java.util.List;

/**
 * One row of a {@link Table}.
 *
 * @param line the line on which the row starts
 * @param cells the trimmed cells, without the empty ones at the end
 */
public record Row(int line, List<String> cells) {
  /** Copies the cells. */
  public Row {
    cells = List.copyOf(cells);
  }

  /** The cell in a column counted from 0, or the empty text if the row has none there. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  boolean isComment() {
    String first = cell(0);
    return first.startsWith("#")
        && (cells.size() == 1 || first.startsWith("# ") || first.startsWith("##"));
  }
}
