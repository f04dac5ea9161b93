package org.muxplan.exchange;

import org.muxplan.model.text.InputException;
import org.muxplan.model.text.Words;

/**
 * Splits GML or SNDlib text into words, quoted strings and brackets, without {@code #} comments.
 */
final class Tokens {
  private final String text;
  private final String brackets;
  private final String file;
  private int position;
  private int line = 1;

  Tokens(String text, String brackets, String file) {
    this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    this.brackets = brackets;
    this.file = file;
  }

  /** The line of the next token, or the last line. */
  int line() {
    hasNext();
    return line;
  }

  boolean hasNext() {
    while (position < text.length()) {
      char c = text.charAt(position);
      if (c == '#') {
        restOfLine();
      } else if (isSpace(c)) {
        line += c == '\n' ? 1 : 0;
        position++;
      } else {
        return true;
      }
    }
    return false;
  }

  boolean startsWith(char c) {
    return hasNext() && text.charAt(position) == c;
  }

  /** Passes the next token if it is this bracket. */
  boolean take(char bracket) {
    boolean present = startsWith(bracket);
    position += present ? 1 : 0;
    return present;
  }

  void expect(char bracket) throws InputException {
    if (!take(bracket)) {
      throw unexpected("\"" + bracket + "\"");
    }
  }

  /** The next word, or a quoted string without its quotes. */
  String word(String what) throws InputException {
    if (!hasNext() || brackets.indexOf(text.charAt(position)) >= 0) {
      throw unexpected(what);
    }
    if (take('"')) {
      return quoted();
    }
    int start = position;
    while (position < text.length()
        && !isSpace(text.charAt(position))
        && brackets.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return text.substring(start, position);
  }

  private String quoted() throws InputException {
    int end = text.indexOf('"', position);
    if (end < 0) {
      throw new InputException(file, line, "A quotation mark is never closed.");
    }
    String value = text.substring(position, end);
    line += (int) value.chars().filter(c -> c == '\n').count();
    position = end + 1;
    return value;
  }

  String restOfLine() {
    int start = position;
    int end = text.indexOf('\n', start);
    position = end < 0 ? text.length() : end;
    return text.substring(start, position);
  }

  private InputException unexpected(String what) {
    String found = hasNext() ? Words.quote(restOfLine().strip()) : "the end of the file";
    return new InputException(file, line, "Expected " + what + " but found " + found + ".");
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u001a';
  }
}
