package org.muxplan.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.muxplan.analysis.Analyzer;
import org.muxplan.analysis.port.PortSolver;
import org.muxplan.analysis.result.NetworkAnalysis;
import org.muxplan.model.io.ModelFiles;
import org.muxplan.queueing.Progress;
import org.muxplan.report.JsonReport;

/**
 * Times a full build of 100 and of 1,000 unlike multiplexers, sizing included, and a rebuild after
 * one edit. A build reads the file, validates, solves and writes the JSON, as the builder does.
 */
public final class NetworkScale {

  private static final int EDITS = 9;

  private NetworkScale() {}

  /** Runs the benchmark; an argument replaces the smaller count of 100. */
  public static void main(String[] arguments) throws IOException {
    int few = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    Path file = Files.createTempFile("scale", ".muxplan");
    try {
      Runtime runtime = Runtime.getRuntime();
      print("%d cores, heap of %d MB", runtime.availableProcessors(), runtime.maxMemory() >> 20);
      fullBuild("warm-up", file, NetworkGenerator.unlikeMultiplexers(few, 1), fresh());
      double small = fullBuild("small", file, NetworkGenerator.unlikeMultiplexers(few, 2), fresh());
      Analyzer analyzer = fresh();
      String text = NetworkGenerator.unlikeMultiplexers(10 * few, 2);
      double large = fullBuild("large", file, text, analyzer);
      print(
          "ten times the multiplexers take %.1f times as long (target: at most 12)", large / small);
      double rebuild = rebuild(file, text, analyzer);
      print(
          "rebuild after one edit, median of %d: %.0f ms, 1/%.0f of a full build (target: 1/50)",
          EDITS, 1e3 * rebuild, large / rebuild);
    } finally {
      Files.delete(file);
    }
  }

  private static Analyzer fresh() {
    return new Analyzer(PortSolver.installed());
  }

  private static double fullBuild(String name, Path file, String text, Analyzer analyzer)
      throws IOException {
    Files.writeString(file, text);
    long start = System.nanoTime();
    NetworkAnalysis analysis = build(file, analyzer);
    double seconds = (System.nanoTime() - start) / 1e9;
    long sized =
        analysis.ports().stream().filter(port -> port.requiredCapacity().isPresent()).count();
    print("%s: %d multiplexers, %d sized, %.2f s", name, analysis.ports().size(), sized, seconds);
    return seconds;
  }

  /** Gives one multiplexer after another a target of its own, and returns the median time. */
  private static double rebuild(Path file, String original, Analyzer analyzer) throws IOException {
    double[] seconds = new double[EDITS];
    String text = original;
    for (int edit = 0; edit < EDITS; edit++) {
      String element = "<multiplexer id=\"m" + edit + "\"";
      text = text.replace(element, element + " maxLoss=\"1e-7\"");
      Files.writeString(file, text);
      long start = System.nanoTime();
      int solved = build(file, analyzer).solvedAfresh();
      seconds[edit] = (System.nanoTime() - start) / 1e9;
      if (solved != 1) {
        throw new IllegalStateException("One edit re-solved " + solved + " ports");
      }
    }
    Arrays.sort(seconds);
    return seconds[EDITS / 2];
  }

  private static NetworkAnalysis build(Path file, Analyzer analyzer) throws IOException {
    NetworkAnalysis analysis = analyzer.analyze(ModelFiles.load(file), Progress.NONE);
    JsonReport.write(analysis, new BufferedWriter(Writer.nullWriter()));
    return analysis;
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
