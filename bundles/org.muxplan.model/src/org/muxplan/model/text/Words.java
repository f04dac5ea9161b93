package org.muxplan.model.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tidies, quotes and matches the words that users type. */
public final class Words {
  private static final int MAX_QUOTED = 60;

  private Words() {}

  /** Turns no-break and thin spaces into plain ones, drops invisible marks, and trims. */
  public static String strip(String text) {
    if (text == null) {
      return "";
    }
    return text.replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2009', ' ')
        .replace("\u200b", "")
        .replace("\ufeff", "")
        .strip();
  }

  /** A user's text in quotes, on one line and cut short if it is long, for a message. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Reads true or false, yes or no, 1 or 0, in any case. */
  public static boolean parseFlag(String text) {
    String typed = strip(text);
    return switch (typed.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw new IllegalArgumentException(quote(typed) + " is neither true nor false.");
    };
  }

  /** The known word that a typed word is most likely a slip for, if any is close. */
  public static Optional<String> closest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int least = Math.min(3, word.length() / 4 + 1) + 1;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - word.length()) < least) {
        int distance = distance(word, candidate.toLowerCase(Locale.ROOT));
        if (distance < least && distance < word.length()) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence that offers the closest known word, or lists them all. */
  public static String suggest(String typed, Collection<String> known) {
    return closest(typed, known)
        .map(word -> "Did you mean " + quote(word) + "?")
        .orElseGet(
            () ->
                known.isEmpty()
                    ? "None is allowed here."
                    : "Expected one of: " + String.join(", ", known) + ".");
  }

  /** Levenshtein's edit distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
