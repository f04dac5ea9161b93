package org.muxplan.exchange;

import java.util.ArrayList;
import java.util.List;
import org.muxplan.model.Network;

/**
 * A finished import, not yet saved.
 *
 * @param network the new network, or a copy of the existing one with the additions
 * @param summary what was read from each file, and what the network now has
 * @param assumptions every value that did not come from the files
 * @param notes what was left out, changed or needs a look
 */
public record ImportResult(
    Network network, List<String> summary, List<String> assumptions, List<String> notes) {
  /** Copies the lists. */
  public ImportResult {
    summary = List.copyOf(summary);
    assumptions = List.copyOf(assumptions);
    notes = List.copyOf(notes);
  }

  /** The summary, the assumptions and the notes as lines to show. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(summary);
    assumptions.forEach(text -> lines.add("Assumed: " + text));
    notes.forEach(text -> lines.add("Note: " + text));
    return lines;
  }
}
