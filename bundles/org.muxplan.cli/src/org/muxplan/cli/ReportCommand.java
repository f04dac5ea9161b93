package org.muxplan.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** A command whose only output is its report. */
abstract class ReportCommand extends NetworkCommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 23,
      description = "Write the report to this file, which is replaced whole or not at all.")
  Path output;

  @Override
  final Optional<Path> reportFile() {
    return Optional.ofNullable(output);
  }
}
