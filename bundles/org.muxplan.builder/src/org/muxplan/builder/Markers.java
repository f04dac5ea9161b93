package org.muxplan.builder;

/**
 * The builder's marker type and its attributes, which are all strings. A marker sits on the model
 * file, on its element's line.
 */
public final class Markers {
  /** The marker type. */
  public static final String TYPE = "org.muxplan.builder.problem";

  /** The {@linkplain org.muxplan.analysis.result.Code#label label} of the kind of finding. */
  public static final String CODE = "code";

  /** The element's id. Absent for the network itself and for an element without an id. */
  public static final String ELEMENT = "element";

  /** The element's EMF URI, under the name that EMF's editors read. */
  public static final String URI = "uri";

  /** The id of the multiplexer of the port that is concerned, if one is. */
  public static final String MULTIPLEXER = "multiplexer";

  /** The id of the link that is concerned, if one is. */
  public static final String LINK = "link";

  /** A capacity for {@link #LINK} in bit/s that clears the problem, if one is known. */
  public static final String REQUIRED_CAPACITY = "requiredCapacity";

  private Markers() {}
}
