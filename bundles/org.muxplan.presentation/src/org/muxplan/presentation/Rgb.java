package org.muxplan.presentation;

import java.util.Locale;

/** A colour; each part runs from 0 to 255. */
public record Rgb(int red, int green, int blue) {
  /** The colour written as {@code 0xRRGGBB}. */
  public static Rgb of(int packed) {
    return new Rgb(packed >> 16 & 0xff, packed >> 8 & 0xff, packed & 0xff);
  }

  /** This colour with a share, from 0 to 1, of another mixed in. */
  public Rgb mix(Rgb other, double share) {
    return new Rgb(
        between(red, other.red, share),
        between(green, other.green, share),
        between(blue, other.blue, share));
  }

  /** The colour as CSS writes it: {@code #rrggbb}. */
  public String css() {
    return String.format(Locale.ROOT, "#%02x%02x%02x", red, green, blue);
  }

  private static int between(int from, int to, double share) {
    return (int) Math.round(from + (to - from) * share);
  }
}
