package org.muxplan.presentation.edit;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.muxplan.model.Element;
import org.muxplan.model.Network;

/** Makes ids that no element of a network has. */
final class Ids {
  private final Set<String> taken = new HashSet<>();

  Ids(Network network) {
    for (EObject child : network.eContents()) {
      if (child instanceof Element element) {
        taken.add(element.getId());
      }
    }
  }

  /** The letters and digits of a name in lower case, with hyphens between its words. */
  static String after(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-")
        .replaceAll("^-|-$", "");
  }

  /** The first free one of {@code stem1}, {@code stem2} and so on. */
  String numbered(String stem) {
    return firstFree(stem, 1);
  }

  /** The wish itself if it is free, or else the first free one of {@code wish-2} and so on. */
  String like(String wish) {
    String id = wish.replaceAll("\\s+", "-");
    return taken.add(id) ? id : firstFree(id + "-", 2);
  }

  private String firstFree(String stem, int start) {
    int number = start;
    while (!taken.add(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
