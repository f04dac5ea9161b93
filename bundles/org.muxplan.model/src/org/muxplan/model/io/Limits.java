package org.muxplan.model.io;

import java.util.Locale;

/** The largest model that is read. {@link TextDecoder#MAX_BYTES} limits the file's size. */
public final class Limits {
  /** Multiplexers and endpoints together. */
  public static final int NODES = 50_000;

  /** Links. */
  public static final int LINKS = 500_000;

  /** Flows. */
  public static final int FLOWS = 500_000;

  /** Mixtures within one another. */
  public static final int MIXTURE_DEPTH = 8;

  /** XML elements of all kinds. */
  static final int PARTS = 2_000_000;

  /** Faults in one file. */
  static final int FAULTS = 100_000;

  private Limits() {}

  /** The sentence that refuses a model with more of something than its limit. */
  public static String exceeded(int limit, String things) {
    return String.format(
        Locale.ROOT, "There are more than %,d %s, which is the limit.", limit, things);
  }
}
