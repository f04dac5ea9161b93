package org.muxplan.measurement.trace;

/**
 * What the user says about a table. An empty text, or 0, leaves it to the table.
 *
 * @param timeColumn a title, or a number from 1
 * @param sizeColumn a title, or a number from 1
 * @param timeUnit such as {@code ms}
 * @param sizeUnit such as {@code bit}, {@code Mbit/s} or {@code 1500 B}
 * @param interval the seconds that each row stands for
 */
public record TableHints(
    String timeColumn, String sizeColumn, String timeUnit, String sizeUnit, double interval) {}
