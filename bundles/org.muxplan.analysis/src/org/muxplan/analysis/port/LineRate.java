package org.muxplan.analysis.port;

import java.util.List;
import java.util.Optional;

/**
 * A rate at which links are sold.
 *
 * @param name such as "STM-1"
 * @param bitsPerSecond the gross rate of the line
 */
public record LineRate(String name, double bitsPerSecond) {
  /** The PDH, SDH and Ethernet rates, slowest first. */
  public static final List<LineRate> STANDARD =
      List.of(
          new LineRate("DS0", 64e3),
          new LineRate("T1", 1.544e6),
          new LineRate("E1", 2.048e6),
          new LineRate("T2", 6.312e6),
          new LineRate("E2", 8.448e6),
          new LineRate("Ethernet", 10e6),
          new LineRate("E3", 34.368e6),
          new LineRate("T3", 44.736e6),
          new LineRate("STM-0", 51.84e6),
          new LineRate("Fast Ethernet", 100e6),
          new LineRate("E4", 139.264e6),
          new LineRate("STM-1", 155.52e6),
          new LineRate("STM-4", 622.08e6),
          new LineRate("1 GbE", 1e9),
          new LineRate("STM-16", 2488.32e6),
          new LineRate("2.5 GbE", 2.5e9),
          new LineRate("5 GbE", 5e9),
          new LineRate("STM-64", 9953.28e6),
          new LineRate("10 GbE", 10e9),
          new LineRate("25 GbE", 25e9),
          new LineRate("STM-256", 39813.12e6),
          new LineRate("40 GbE", 40e9),
          new LineRate("50 GbE", 50e9),
          new LineRate("100 GbE", 100e9),
          new LineRate("200 GbE", 200e9),
          new LineRate("400 GbE", 400e9),
          new LineRate("800 GbE", 800e9));

  /** Returns the slowest standard rate that is at least the given one, if any is. */
  public static Optional<LineRate> atLeast(double bitsPerSecond) {
    return STANDARD.stream().filter(rate -> rate.bitsPerSecond >= bitsPerSecond).findFirst();
  }
}
