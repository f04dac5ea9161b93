package org.muxplan.model.io;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the XML parser through the text to see what the parser does not report: comments, blank
 * space, and the line of each tag and attribute. It only reads what the parser has accepted.
 */
final class Markup {
  private final String text;
  private int position;
  private int counted;
  private int line = 1;

  /** A start tag; {@code offset} is where its lead begins. */
  record Tag(int offset, String lead, int line, List<Name> attributes, String end, boolean empty) {}

  /** An attribute's name, with the space before it. */
  record Name(String gap, String name, int line) {}

  Markup(String text) {
    this.text = text;
  }

  Tag startTag() {
    int offset = position;
    String lead = upToTag();
    int tagLine = line();
    skipUntil(" \t\n/>");
    List<Name> attributes = new ArrayList<>();
    String gap = space();
    while ("/>".indexOf(text.charAt(position)) < 0) {
      int nameLine = line();
      attributes.add(new Name(gap, skipUntil(" \t\n="), nameLine));
      skipUntil("\"'");
      position = text.indexOf(text.charAt(position), position + 1) + 1;
      gap = space();
    }
    boolean empty = text.charAt(position) == '/';
    skipPast(">");
    return new Tag(offset, lead, tagLine, attributes, gap, empty);
  }

  /** Passes the end tag and returns what stands before it, or null if the element has none. */
  String endTag(Tag start) {
    if (start.empty()) {
      return null;
    }
    String before = upToTag();
    skipPast(">");
    return before;
  }

  /** Passes and returns a comment that starts on the current line, if one comes next. */
  String trail() {
    int start = position;
    while (text.startsWith(" ", position) || text.startsWith("\t", position)) {
      position++;
    }
    int end = text.startsWith("<!--", position) ? text.indexOf("-->", position + 4) : -1;
    position = end < 0 ? start : end + 3;
    return since(start);
  }

  String since(int offset) {
    return text.substring(offset, position);
  }

  String rest() {
    return text.substring(position);
  }

  private String upToTag() {
    int start = position;
    while (true) {
      position = text.indexOf('<', position);
      if (skipSection("<!--", "-->")
          || skipSection("<![CDATA[", "]]>")
          || skipSection("<?", "?>")) {
        continue;
      }
      return since(start);
    }
  }

  private boolean skipSection(String open, String close) {
    boolean present = text.startsWith(open, position);
    if (present) {
      position += open.length();
      skipPast(close);
    }
    return present;
  }

  private void skipPast(String end) {
    position = text.indexOf(end, position) + end.length();
  }

  private String skipUntil(String stops) {
    int start = position;
    while (stops.indexOf(text.charAt(position)) < 0) {
      position++;
    }
    return since(start);
  }

  private String space() {
    int start = position;
    while (text.charAt(position) <= ' ') {
      position++;
    }
    return since(start);
  }

  private int line() {
    for (; counted < position; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }
}
