package org.muxplan.presentation;

/**
 * One line of results on a node.
 *
 * @param caption such as {@code CLR}
 * @param value such as {@code 6.2e-4}
 * @param alarming whether this figure is why a target is missed
 */
public record Figure(String caption, String value, boolean alarming) {
  @Override
  public String toString() {
    return caption + " " + value;
  }
}
