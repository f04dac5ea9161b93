package org.muxplan.exchange;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.muxplan.model.Element;
import org.muxplan.model.Network;

/** Hands out readable ids that no element of the network has yet. */
final class Ids {
  private static final Pattern UNFIT = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.]+");
  private static final int MAX_LENGTH = 120;

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  Ids(Network network) {
    network.eContents().forEach(element -> taken.add(((Element) element).getId()));
  }

  /**
   * A text as an id: other characters than letters, digits, points and underscores become dashes.
   */
  static String fit(String text) {
    String cut =
        Normalizer.normalize(
            text.substring(0, Math.min(text.length(), MAX_LENGTH)), Normalizer.Form.NFC);
    return UNFIT.matcher(cut).replaceAll("-").replaceAll("^-|-$", "");
  }

  /** Takes an id like the text, with a number behind it if need be. */
  String take(String text, String fallback) {
    String fitted = fit(text);
    String base = fitted.isEmpty() ? fallback : fitted;
    String id = base;
    while (!taken.add(id)) {
      id = base + "-" + lastSuffix.merge(base, 2, (last, first) -> last + 1);
    }
    return id;
  }
}
