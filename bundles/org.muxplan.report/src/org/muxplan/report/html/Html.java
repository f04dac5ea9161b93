package org.muxplan.report.html;

/** Builds HTML. Every text is escaped; tags, classes and ids are the caller's own constants. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Adds markup that holds no unescaped text of the user's. */
  Html markup(String markup) {
    out.append(markup);
    return this;
  }

  Html text(String text) {
    text.codePoints()
        .forEach(
            letter -> {
              switch (letter) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isPrintable(letter) ? letter : ' ');
              }
            });
    return this;
  }

  /** Adds an element that holds a text. */
  Html element(String tag, String text) {
    return element(tag, "", text);
  }

  Html element(String tag, String cssClass, String text) {
    return open(tag, cssClass).text(text).close(tag);
  }

  Html open(String tag, String cssClass) {
    return markup("<" + tag + (cssClass.isEmpty() ? ">" : " class=\"" + cssClass + "\">"));
  }

  Html close(String tag) {
    return markup("</" + tag + ">");
  }

  private static boolean isPrintable(int letter) {
    return !Character.isISOControl(letter) && Character.getType(letter) != Character.SURROGATE;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
