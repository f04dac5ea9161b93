package org.muxplan.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects an import's assumptions and notes. Like notes are folded into one with examples. */
final class Remarks {
  private static final int EXAMPLES = 5;

  private final Set<String> assumptions = new LinkedHashSet<>();
  private final Map<String, List<String>> notes = new LinkedHashMap<>();

  /** A number with its noun, such as "1 link" or "2 links". */
  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  void assume(String sentence) {
    assumptions.add(sentence);
  }

  void note(String sentence) {
    notes.putIfAbsent(sentence, List.of());
  }

  /** Notes one case of something that may happen many times. */
  void note(String heading, String example) {
    notes.computeIfAbsent(heading, h -> new ArrayList<>()).add(example);
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  List<String> notes() {
    return notes.entrySet().stream().map(note -> fold(note.getKey(), note.getValue())).toList();
  }

  private static String fold(String heading, List<String> cases) {
    if (cases.isEmpty()) {
      return heading;
    }
    List<String> shown = cases.stream().distinct().limit(EXAMPLES + 1).toList();
    String examples = String.join(", ", shown.subList(0, Math.min(EXAMPLES, shown.size())));
    return heading
        + " ("
        + cases.size()
        + "): "
        + examples
        + (shown.size() > EXAMPLES ? ", ..." : ".");
  }
}
