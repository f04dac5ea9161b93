package org.muxplan.analysis.whatif;

import java.util.Random;
import org.muxplan.analysis.Fixtures;
import org.muxplan.model.Network;

/** Seeded rings with chords, unlike buffers, and classes with end-to-end targets. */
final class Meshes {

  private Meshes() {}

  static Network random(long seed) {
    Random random = new Random(seed);
    int nodes = 4 + random.nextInt(4);
    StringBuilder body =
        new StringBuilder(
            """
            <trafficClass id='c0' peakRate='1 cells/s'/>
            <trafficClass id='c1' peakRate='2 cells/s' maxLoss='1e-8'/>
            <trafficClass id='c2' peakRate='3 cells/s' maxDelay='400 ms'/>
            """);
    for (int i = 0; i < nodes; i++) {
      String buffer = (20 + random.nextInt(30)) + " cells";
      body.append("<multiplexer id='n%s' buffer='%s'/>\n".formatted(i, buffer));
    }
    for (int i = 0; i < nodes + 2; i++) {
      body.append(
          "<link id='l%s' from='n%s' to='n%s' capacity='%s cells/s' duplex='true'/>\n"
              .formatted(i, i % nodes, (i + 1 + i / nodes) % nodes, 100 + random.nextInt(900)));
    }
    for (int i = 0; i < 12; i++) {
      int from = random.nextInt(nodes);
      int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
      body.append(
          "<flow id='f%s' trafficClass='c%s' sources='%s' from='n%s' to='n%s'/>\n"
              .formatted(i, i % 3, 1 + random.nextInt(60), from, to));
    }
    return Fixtures.network(body.toString());
  }
}
