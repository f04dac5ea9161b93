package org.muxplan.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the workbench in the help. The start script opens it, and never passes this on. */
@Command(name = "ide", description = "Open the workbench.")
final class IdeCommand implements Callable<Integer> {

  @Parameters(paramLabel = "FILE", arity = "0..1", description = "A network to open.")
  Path file;

  @Override
  public Integer call() {
    throw new IllegalArgumentException("Open the workbench with the start script: muxplan ide");
  }
}
