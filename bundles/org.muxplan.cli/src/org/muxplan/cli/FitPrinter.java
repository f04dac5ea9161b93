package org.muxplan.cli;

import java.io.IOException;
import java.util.List;
import org.muxplan.measurement.CapturedFlow;
import org.muxplan.measurement.Fit;

/** Prints what the {@code fit} command found, in one format. */
sealed interface FitPrinter permits FitTables, FitJson {
  /** Prints a fit, with the class under the given id. */
  void print(Fit fit, String id) throws IOException;

  /** Prints a capture's flows, numbered from 1. */
  void print(List<CapturedFlow> flows) throws IOException;
}
