package org.muxplan.solver.manysources;

/**
 * The share of a source's rate variance that is averaged out over a window, tabulated by octaves of
 * the window's length. Its log-odds rise with slope 1 both far below and far above the periods.
 */
final class VarianceCurve {
  private static final double OCTAVE = Math.log(2);
  private static final double MARGIN = 16;
  private static final double LEAST_SHARE = 1e-9;

  private final double logFirst;
  private final double[] logOdds;

  VarianceCurve(OnOffProcess process) {
    logFirst = Math.log(process.shortestScale() / MARGIN);
    double span = Math.log(process.longestScale() * MARGIN) - logFirst;
    logOdds = new double[2 + (int) (span / OCTAVE)];
    double variance = process.activity() * (1 - process.activity());
    for (int i = 0; i < logOdds.length; i++) {
      double gone = process.varianceAveragedOut(Math.exp(logFirst + i * OCTAVE)) / variance;
      logOdds[i] = Math.log(gone / Math.max(LEAST_SHARE * gone, 1 - gone));
      if (i > 0) {
        // Periodic sources have lengths at which nothing is left; only the envelope matters here.
        logOdds[i] = Math.min(logOdds[i - 1] + 2 * OCTAVE, Math.max(logOdds[i], logOdds[i - 1]));
      }
    }
  }

  /** Returns the share that is left, given the logarithm of the length in source slots. */
  double remaining(double logLength) {
    double position = (logLength - logFirst) / OCTAVE;
    int last = logOdds.length - 1;
    double odds;
    if (position <= 0) {
      odds = logOdds[0] + position * OCTAVE;
    } else if (position >= last) {
      odds = logOdds[last] + (position - last) * OCTAVE;
    } else {
      int below = (int) position;
      odds = logOdds[below] + (position - below) * (logOdds[below + 1] - logOdds[below]);
    }
    return 1 / (1 + Math.exp(odds));
  }
}
