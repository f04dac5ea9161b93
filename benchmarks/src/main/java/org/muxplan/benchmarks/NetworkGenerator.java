package org.muxplan.benchmarks;

import java.util.Locale;
import java.util.Random;

/** Writes seeded networks as the text of a model file. */
final class NetworkGenerator {

  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <muxplan:Network xmlns:muxplan="urn:muxplan:model:1"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      """;

  private final Random random;
  private final StringBuilder text = new StringBuilder(HEAD);

  private NetworkGenerator(long seed) {
    random = new Random(seed);
  }

  /**
   * Returns multiplexers that share nothing: each has 1 to 8 classes of its own with 5 to 500
   * sources each, 20 to 2,000 waiting places, and a load of 0.3 to 0.85.
   */
  static String unlikeMultiplexers(int count, long seed) {
    NetworkGenerator generator = new NetworkGenerator(seed);
    generator.add("<endpoint id=\"sink\"/>");
    for (int i = 0; i < count; i++) {
      generator.multiplexer("m" + i);
    }
    return generator.finish();
  }

  /**
   * Returns a ring with as many random chords as nodes, and ten flows a node between random ends.
   */
  static String mesh(int nodes, long seed) {
    NetworkGenerator generator = new NetworkGenerator(seed);
    generator.add("<trafficClass id=\"line\" peakRate=\"64 kbit/s\"/>");
    for (int i = 0; i < nodes; i++) {
      generator.add("<multiplexer id=\"n%d\" buffer=\"1000 cells\"/>", i);
      String link =
          "<link id=\"%s\" from=\"n%d\" to=\"n%d\" capacity=\"1 Gbit/s\" duplex=\"true\"/>";
      generator.add(link, "r" + i, i, (i + 1) % nodes);
      generator.add(link, "c" + i, i, generator.other(i, nodes));
      for (int k = 0; k < 10; k++) {
        generator.add(
            "<flow id=\"f%d-%d\" trafficClass=\"line\" sources=\"1\" from=\"n%d\" to=\"n%d\"/>",
            i, k, i, generator.other(i, nodes));
      }
    }
    return generator.finish();
  }

  private int other(int node, int nodes) {
    return (node + 1 + random.nextInt(nodes - 1)) % nodes;
  }

  private void multiplexer(String id) {
    double meanRate = 0;
    for (int k = 1 + random.nextInt(8); k > 0; k--) {
      String trafficClass = id + "-c" + k;
      int sources = (int) between(5, 500);
      meanRate += sources * trafficClass(trafficClass);
      add(
          "<flow id=\"%s-f%d\" trafficClass=\"%s\" sources=\"%d\" from=\"%s\" to=\"sink\"/>",
          id, k, trafficClass, sources, id);
    }
    add("<multiplexer id=\"%s\" buffer=\"%.0f cells\"/>", id, between(20, 2000));
    add(
        "<link id=\"%s-out\" from=\"%s\" to=\"sink\" capacity=\"%.0f bit/s\"/>",
        id, id, meanRate / between(0.3, 0.85));
  }

  /** Adds a class, one in ten of constant rate, and returns its mean rate. */
  private double trafficClass(String id) {
    double peakRate = between(64e3, 10e6);
    if (random.nextInt(10) == 0) {
      add("<trafficClass id=\"%s\" peakRate=\"%.0f bit/s\"/>", id, peakRate);
      return peakRate;
    }
    double on = between(5, 500);
    double activity = between(0.05, 0.6);
    add("<trafficClass id=\"%s\" peakRate=\"%.0f bit/s\">", id, peakRate);
    period("on", on);
    period("off", on * (1 - activity) / activity);
    add("</trafficClass>");
    return peakRate * activity;
  }

  private void period(String name, double slots) {
    String law =
        switch (random.nextInt(5)) {
          case 0 -> "Erlang\" stages=\"" + (2 + random.nextInt(3));
          case 1 -> "Moments\" scv=\"" + (2 + random.nextInt(6));
          case 2 -> "Geometric";
          default -> "Exponential";
        };
    add("  <%s xsi:type=\"muxplan:%s\" mean=\"%.2f slots\"/>", name, law, slots);
  }

  /** Draws evenly on a logarithmic scale. */
  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private void add(String format, Object... values) {
    text.append("  ").append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private String finish() {
    return text + "</muxplan:Network>\n";
  }
}
