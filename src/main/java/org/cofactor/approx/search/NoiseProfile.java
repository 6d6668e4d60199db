package org.cofactor.approx.search;

import org.cofactor.approx.scaling.ScaledInputs;

/**
 * Reads the lattice's values as levels of noise. Down to the true degree they fall, and from there
 * on they stand for the noise in the inputs, which predicts the distance of a good fit.
 */
final class NoiseProfile {
  /**
   * Measured on signals: below the true degree, {@link #logNoise} falls as a power of the degree
   * that is less than the first of these over an octave, and less than the second over a few
   * degrees.
   */
  private static final double FAR_TILT = 2.5;

  private static final double NEAR_TILT = 3;

  /** Values this close count as level. */
  private static final double LEVEL_BITS = 0.05;

  /** No fit is expected to come this many bits below {@link #logNoise}. */
  private static final double UNUSUAL_NOISE = 1.7;

  private final DegreeGuide<?> guide;
  private final ScaledInputs scaled;
  private final boolean level;

  NoiseProfile(DegreeGuide<?> guide, ScaledInputs scaled, boolean level) {
    this.guide = guide;
    this.scaled = scaled;
    this.level = level;
  }

  /**
   * About log₂ of the distance of the best fit, if only level noise keeps the inputs from having
   * that degree in common. A nearly square matrix fits much of the noise, which the last term makes
   * up for; its factor is measured, on signals with degrees from 2% to 97% in common.
   */
  double logNoise(int degree) {
    return guide.lattice().logTypical(degree)
        + Math.log(scaled.count() - 1) / Math.log(4)
        + 0.75 * logShortfall(degree);
  }

  /** log₂ of the highest possible degree over this one. */
  double logShortfall(int degree) {
    return Math.log((double) scaled.room() / degree) / Math.log(2);
  }

  /** The fewer roots there are, the less {@link #logNoise} can be trusted. */
  private double uncertainty(int degree) {
    return 1 + logShortfall(degree) / 2;
  }

  /**
   * The bits by which a distance exceeds {@link #logNoise}, scaled down where that is less sure.
   */
  double excessOverNoise(int degree, double logDistance) {
    return (logDistance - logNoise(degree)) / uncertainty(degree);
  }

  /** log₂ of the least distance for each input that a degree seems to need. */
  double logNeeded(int degree) {
    double typical =
        logNoise(degree)
            - Math.log(scaled.count()) / Math.log(4)
            - UNUSUAL_NOISE * uncertainty(degree);
    return Math.max(guide.lattice().logNeeded(degree), level ? typical : Double.NEGATIVE_INFINITY);
  }

  /**
   * Where the lattice's values stop falling, among the degrees whose noise a distance could
   * explain; 0 if there is none. That is about the true degree, or more where noise drowns a band
   * of the inputs.
   */
  int corner(int highest, double logDistance) {
    int lowest = highestPlausible(highest, logDistance);
    for (int degree = lowest; degree > 0 && degree >= 0.8 * lowest - 12; degree--) {
      lowest = tilted(degree, FAR_TILT) < tilted(lowest, FAR_TILT) ? degree : lowest;
      if (degree == lowest
          && guide.dropsSharplyAt(degree)
          && excessOverNoise(degree, logDistance) > -0.5) {
        return degree;
      }
    }
    // Then up to the highest degree that is as low. A drop of its own makes up for some of the
    // height.
    int corner = lowest;
    int reach = 12 + (scaled.room() - lowest) / 8;
    for (int degree = lowest + 1;
        lowest > 0 && degree <= Math.min(highest, corner + reach);
        degree++) {
      double leeway = Math.max(LEVEL_BITS, Math.min(1, 0.6 * guide.drop(degree)));
      double tilt = degree <= lowest + reach ? NEAR_TILT : FAR_TILT;
      corner = tilted(degree, tilt) < tilted(lowest, tilt) + leeway ? degree : corner;
    }
    return corner;
  }

  /** The highest degree whose value in the lattice noise of about that distance would explain. */
  int highestPlausible(int highest, double logDistance) {
    int degree = highest;
    while (degree > 0
        && !(excessOverNoise(degree, logDistance) > (guide.dropsSharplyAt(degree) ? -3 : -0.5))) {
      degree--;
    }
    return degree;
  }

  /** Tilted so that it rises again below the true degree, where the value itself sinks slowly. */
  private double tilted(int degree, double tilt) {
    return logNoise(degree) + tilt * logShortfall(degree);
  }
}
