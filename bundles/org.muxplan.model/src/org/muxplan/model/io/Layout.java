package org.muxplan.model.io;

import java.util.List;
import java.util.Objects;

/**
 * The comments, blank space and spellings of one XML element. Like elements share one instance.
 *
 * @param lead the comments and space before the start tag
 * @param attributes the attributes in their order
 * @param tagEnd the space before the start tag's closing bracket
 * @param beforeEndTag the comments and space before the end tag, or null without an end tag
 * @param trail a comment on the same line after the element; for the root, the rest of the file
 * @param crlf whether the file's lines end in CR LF
 */
record Layout(
    String lead,
    List<Spelling> attributes,
    String tagEnd,
    String beforeEndTag,
    String trail,
    boolean crlf) {
  static final Layout NONE = new Layout("", List.of(), "", null, "", false);

  /**
   * How one attribute was written.
   *
   * @param gap the space before it
   * @param name its name
   * @param typed its text if the model would write that value differently, else null
   * @param standsFor what the model would write for the typed text, or null for no value
   */
  record Spelling(String gap, String name, String typed, String standsFor) {
    /** The text to write, given what the model holds now. */
    String spell(String current) {
      return typed != null && Objects.equals(current, standsFor) ? typed : current;
    }
  }
}
