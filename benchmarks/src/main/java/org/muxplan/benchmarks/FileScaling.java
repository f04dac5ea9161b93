package org.muxplan.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.muxplan.exchange.ImportOptions;
import org.muxplan.exchange.Importer;
import org.muxplan.model.Network;
import org.muxplan.model.io.Limits;
import org.muxplan.model.io.ModelFiles;

/**
 * Shows how loading, saving and importing grow with size, in tenfold steps up to the limits. Each
 * network has one link and ten flows a node. Times are the best of three runs.
 */
public final class FileScaling {
  private static final int RUNS = 3;
  private static final int FLOWS_PER_NODE = 10;

  private FileScaling() {}

  private interface Work {
    void run() throws IOException;
  }

  /** Prints one row for each size. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory("muxplan-scaling");
    Path links = folder.resolve("links.csv");
    Path demands = folder.resolve("demands.csv");
    Path model = folder.resolve("net.muxplan");
    System.out.println("  nodes    flows  file MB  import s  save s  load s  model MB");
    try {
      for (int nodes = Limits.NODES / 100; nodes <= Limits.NODES; nodes *= 10) {
        writeTables(nodes, links, demands);
        measure(nodes, List.of(links, demands), model);
      }
    } finally {
      for (Path file : List.of(links, demands, model, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static void measure(int nodes, List<Path> tables, Path model) throws IOException {
    double importing = seconds(() -> Importer.create(tables, new ImportOptions()));
    ModelFiles.save(Importer.create(tables, new ImportOptions()).network(), model);
    double loading = seconds(() -> ModelFiles.load(model));
    long before = usedHeap();
    Network network = ModelFiles.load(model);
    long held = usedHeap() - before;
    double saving = seconds(() -> ModelFiles.save(network, model));
    System.out.printf(
        Locale.ROOT,
        "%7d %8d %8.1f %9.2f %7.2f %7.2f %9.1f%n",
        nodes,
        network.getFlows().size(),
        Files.size(model) / 1e6,
        importing,
        saving,
        loading,
        held / 1e6);
  }

  private static void writeTables(int nodes, Path links, Path demands) throws IOException {
    Random random = new Random(1);
    StringBuilder linkRows = new StringBuilder("from,to,capacity\n");
    for (int node = 1; node < nodes; node++) {
      linkRows.append("n" + node + ",n" + random.nextInt(node) + ",10 Gbit/s\n");
    }
    Files.writeString(links, linkRows);
    StringBuilder demandRows = new StringBuilder("from,to,demand\n");
    for (int flow = 0; flow < nodes * FLOWS_PER_NODE; flow++) {
      int from = flow % nodes;
      int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
      demandRows.append("n" + from + ",n" + to + "," + (1 + random.nextInt(100)) + "\n");
    }
    Files.writeString(demands, demandRows);
  }

  private static double seconds(Work work) throws IOException {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, System.nanoTime() - start);
    }
    return best / 1e9;
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
