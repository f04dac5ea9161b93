package org.muxplan.model.text;

/** What is known about the character that separates a number's fraction. */
public enum DecimalMark {
  /** A point, so {@code 1,500} is fifteen hundred. */
  POINT,
  /** A comma, so {@code 1,500} is one and a half and {@code 1.500} is fifteen hundred. */
  COMMA,
  /** Nothing: {@code 2.048} has a decimal point and {@code 1,500} is ambiguous. */
  UNKNOWN,
  /** Both are in use, so {@code 1,500} and {@code 1.500} are ambiguous. */
  MIXED
}
