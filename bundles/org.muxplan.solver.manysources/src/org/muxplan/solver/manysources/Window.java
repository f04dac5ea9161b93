package org.muxplan.solver.manysources;

/**
 * One stationary on/off source, seen through a window of time in which it fills A cells, under the
 * law that is tilted by e^(θA).
 *
 * @param logMoment ln E[e^(θA)]
 * @param onAtEnd the tilted probability of being on at a given end of the window
 * @param onAtBothEnds the tilted probability of being on at both ends
 */
record Window(double logMoment, double onAtEnd, double onAtBothEnds) {
  private static final double TINY = 1e-300;

  /**
   * Combines the moment's parts by the states at the ends, each scaled by e^(−logScale). Their
   * errors cancel in the sum, which is kept above {@code noise}.
   */
  static Window of(double logScale, double onOn, double onOff, double offOff, double noise) {
    double sum = onOn + 2 * onOff + offOff;
    double total = Math.max(TINY, noise > 0 ? Math.hypot(sum, noise) : sum);
    double onAtEnd = Math.max(0, Math.min(1, (onOn + onOff) / total));
    return new Window(
        logScale + Math.log(total), onAtEnd, Math.max(0, Math.min(onAtEnd, onOn / total)));
  }

  /** Returns the window of a source with exponential periods, which has a closed form. */
  static Window ofExponential(double meanOn, double meanOff, double tilt, double length) {
    double rise = 1 / meanOff;
    double fall = 1 / meanOn;
    double centre = (tilt - rise - fall) / 2;
    double lean = (tilt + rise - fall) / 2;
    double gap = Math.sqrt(lean * lean + rise * fall);
    double growth = centre < 0 ? rise * tilt / (gap - centre) : centre + gap;
    double minor = rise * fall / (2 * gap * (gap + Math.abs(lean)));
    double staysOn = lean < 0 ? minor : 1 - minor;
    double staysOff = lean < 0 ? 1 - minor : minor;
    double memory = Math.exp(-2 * gap * length);
    double cycle = meanOn + meanOff;
    return of(
        growth * length,
        meanOn / cycle * (staysOn + memory * staysOff),
        -Math.expm1(-2 * gap * length) / (2 * gap * cycle),
        meanOff / cycle * (staysOff + memory * staysOn),
        0);
  }
}
