package org.muxplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.muxplan.analysis.NetworkValidator;
import org.muxplan.model.Network;
import org.muxplan.model.io.ModelFiles;

/**
 * Times reading, and validating and routing, meshes of up to 50,000 nodes and 500,000 flows, to
 * show how time and memory grow with size. No queue is solved.
 */
public final class NetworkSize {

  private NetworkSize() {}

  /** Runs the benchmark; an argument replaces the largest count of 50,000 nodes. */
  public static void main(String[] arguments) throws IOException {
    int most = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 50_000;
    Path file = Files.createTempFile("size", ".muxplan");
    try {
      for (int nodes : new int[] {most / 100, most / 10, most}) {
        Files.writeString(file, NetworkGenerator.mesh(nodes, 1));
        measure(file, nodes);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void measure(Path file, int nodes) throws IOException {
    long start = System.nanoTime();
    Network network = ModelFiles.load(file);
    long loaded = System.nanoTime();
    int findings = NetworkValidator.check(network).size();
    long checked = System.nanoTime();
    System.gc();
    long bytes = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    NetworkScale.print(
        "%d nodes, %d flows, %.1f MB: read in %.2f s into %d MB, validated and routed in %.2f s, %d findings",
        nodes,
        network.getFlows().size(),
        Files.size(file) / 1e6,
        (loaded - start) / 1e9,
        bytes >> 20,
        (checked - loaded) / 1e9,
        findings);
  }
}
