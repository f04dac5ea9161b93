package org.muxplan.solver.fluid;

/** A fluid queue whose loss is known, and whose other figures take further work. */
sealed interface SolvedQueue permits SpectralMethod, DoublingMethod, Level {
  /** Returns the cells per second that spill over the finite buffer. */
  double lossRate();

  /** Works out all figures. */
  Level level();
}
