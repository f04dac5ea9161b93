package org.muxplan.exchange;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Words;

/** Reads GML as {@link Item}s. */
final class GmlItems {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\w.-]*+");
  private static final Pattern ENTITY =
      Pattern.compile("&(amp|quot|lt|gt|apos|#\\d{1,6}|#x\\p{XDigit}{1,5});");

  private GmlItems() {}

  static void parse(String text, String file, Item.Sink sink) throws InputException {
    Tokens tokens = new Tokens(text, "[]", file);
    Item current = new Item("", 0, null);
    while (tokens.hasNext()) {
      int line = tokens.line();
      if (current.parent != null && tokens.take(']')) {
        current = current.close(sink);
        continue;
      }
      String key = tokens.word("a key");
      if (!KEY.matcher(key).matches()) {
        throw new InputException(file, line, "Expected a key but found " + Words.quote(key) + ".");
      }
      if (tokens.take('[')) {
        current = current.open(key, line, file);
      } else {
        current.put(key, line, unescape(tokens.word("a value for " + Words.quote(key))));
      }
    }
    if (current.parent != null) {
      throw new InputException(
          file, current.line, "The bracket of " + Words.quote(current.name) + " is never closed.");
    }
  }

  private static String unescape(String value) {
    return value.indexOf('&') < 0
        ? value
        : ENTITY.matcher(value).replaceAll(e -> Matcher.quoteReplacement(character(e.group(1))));
  }

  private static String character(String entity) {
    return switch (entity) {
      case "amp" -> "&";
      case "quot" -> "\"";
      case "lt" -> "<";
      case "gt" -> ">";
      case "apos" -> "'";
      default ->
          Character.toString(
              entity.startsWith("#x")
                  ? Integer.parseInt(entity.substring(2), 16)
                  : Integer.parseInt(entity.substring(1)));
    };
  }
}
