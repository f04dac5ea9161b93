package org.muxplan.solver.generatingfunction;

import java.util.List;

/**
 * The poles that the first derivatives of G = Π λ^N at 1 give, equations (24) and (25).
 *
 * @param first G′(1), the load
 * @param second G″(1)
 * @param third G‴(1)
 */
record HeavyTraffic(double first, double second, double third) {
  /**
   * Sums the types' cumulants. With g(v) = ln(1 − q + q A(e^v)), ln λ is g(v) at ln z = v + g(v),
   * so its derivatives in ln z follow from those of g.
   */
  static HeavyTraffic of(List<TrafficType> types) {
    double k1 = 0;
    double k2 = 0;
    double k3 = 0;
    for (TrafficType type : types) {
      double g1 = type.wakes() * type.on().mean();
      double g2 = type.wakes() * type.on().secondMoment() - g1 * g1;
      double g3 = type.wakes() * type.on().thirdMoment() - 3 * g1 * g2 - g1 * g1 * g1;
      k1 += type.count() * g1 / (1 + g1);
      k2 += type.count() * g2 / Math.pow(1 + g1, 3);
      k3 += type.count() * (g3 - 3 * g2 * g2 / (1 + g1)) / Math.pow(1 + g1, 4);
    }
    double m2 = k2 + k1 * k1;
    double m3 = k3 + 3 * k1 * k2 + k1 * k1 * k1;
    return new HeavyTraffic(k1, m2 - k1, m3 - 3 * m2 + 2 * k1);
  }

  /** Returns the pole from the expansion to second order. */
  double z1() {
    return 1 + 2 * (1 - first) / second;
  }

  /** Returns the pole from the expansion to third order, or NaN if that has no real root. */
  double z2() {
    return 1
        + 4 * (1 - first) / (second + Math.sqrt(second * second + 8 * third * (1 - first) / 3));
  }
}
