package org.muxplan.presentation.scene;

/** Shortens texts to the room that they have. */
final class Ellipsis {
  private static final int MOST_LETTERS = 64;

  private Ellipsis() {}

  /** The text, or as much of its start as fits before an ellipsis. */
  static String fit(Surface surface, String text, Surface.Lettering lettering, double room) {
    int letters = text.codePointCount(0, text.length());
    if (letters <= MOST_LETTERS && surface.width(text, lettering) <= room) {
      return text;
    }
    int fits = 0;
    int tooMany = Math.min(letters, MOST_LETTERS);
    while (tooMany - fits > 1) {
      int middle = (fits + tooMany) / 2;
      if (surface.width(cut(text, middle), lettering) <= room) {
        fits = middle;
      } else {
        tooMany = middle;
      }
    }
    return cut(text, fits);
  }

  private static String cut(String text, int letters) {
    return text.substring(0, text.offsetByCodePoints(0, letters)).stripTrailing() + "…";
  }
}
