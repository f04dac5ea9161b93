package org.muxplan.exchange;

/** A place on the diagram. */
record Spot(double x, double y) {}
