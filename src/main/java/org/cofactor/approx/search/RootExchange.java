package org.cofactor.approx.search;

import java.util.function.BooleanSupplier;
import org.cofactor.approx.fit.Breakdown;

/**
 * The way out of a local minimum, which is a divisor with a few wrong roots. A wrong root holds far
 * more of the distance than noise would. So add the cheapest roots, refit, drop the costliest, and
 * refit again; or go the other way round.
 */
final class RootExchange {
  /** A detour counts as a success if it gains this many bits. */
  private static final double WORTHWHILE = 0.02;

  /** Between these excesses over the noise, only the prices of a fit's roots can tell. */
  private static final double SURELY_NOISE = 0.15;

  static final double SURELY_MORE = 0.7;

  /** A root that holds less of the squared distance is not worth a detour. */
  private static final double LEAST_SUSPECT_SHARE = 0.03;

  /** Prices are estimated from a few samples, and may be too high by this factor. */
  private static final double SAMPLING_ERROR = 1.3;

  private RootExchange() {}

  /** Whether the best fit of a degree is as near as its singular value lets one hope. */
  static boolean isSurelyNoise(FitsByDegree<?> fits, int degree) {
    return fits.fitter.isLevel()
        && fits.guide.noise().excessOverNoise(degree, fits.logBest(degree)) < SURELY_NOISE;
  }

  /** Whether the best fit of a degree leaves what level noise would. */
  static boolean looksLikeNoise(FitsByDegree<?> fits, int degree) {
    if (!fits.fitter.isLevel()) {
      return false;
    }
    double excess = fits.guide.noise().excessOverNoise(degree, fits.logBest(degree));
    boolean near = excess < SURELY_MORE;
    boolean twice = fits.isSeenTwice(degree);
    // Short of the singular value's word, it takes two of three signs.
    return excess < SURELY_NOISE
        || (near && twice)
        || ((near || twice) && suspects(fits, degree) == 0);
  }

  /**
   * How many of the roots in the best fit of a degree hold more of the distance than noise would.
   */
  private static int suspects(FitsByDegree<?> fits, int degree) {
    // Each root holds a chi-square with one degree of freedom for each input after the first. This
    // is Laurent and Massart's tail bound (2000) at one chance in the degree.
    double freedom = fits.scaled.count() - 1.0;
    double largest = freedom + 2 * Math.sqrt(freedom * Math.log(degree)) + 2 * Math.log(degree);
    double share = Math.max(LEAST_SUSPECT_SHARE, SAMPLING_ERROR * largest / (freedom * degree));
    return fits.neighbours(degree)
        .flatMap(fit -> Breakdown.guarded(() -> fit.costlierThan(share)))
        .orElse(0);
  }

  /** Takes detours until none helps or the caller is content. */
  static void improve(FitsByDegree<?> fits, int degree, BooleanSupplier content) {
    int failures = 0;
    for (int turn = 0; fits.get(degree).isPresent() && !content.getAsBoolean(); ) {
      int[] detours = detours(fits, degree);
      if (failures >= detours.length) {
        return;
      }
      double before = fits.logBest(degree);
      int via = Math.max(0, Math.min(fits.scaled.room(), degree + detours[turn % detours.length]));
      if (via != degree) {
        fits.detour(degree, via);
      }
      boolean gained = fits.logBest(degree) < before - WORTHWHILE;
      failures = gained ? 0 : failures + 1;
      turn += gained ? 0 : 1;
    }
  }

  /**
   * Changes of the degree. They are even where they can be, since real inputs' roots are paired.
   */
  private static int[] detours(FitsByDegree<?> fits, int degree) {
    int suspects = Math.min(12, suspects(fits, degree));
    int many = Math.max(2, suspects + suspects % 2);
    return !fits.triesEverything(degree)
        ? new int[] {many, suspects % 2 == 1 ? -suspects : -many}
        : new int[] {many, -many, 1, -1, many + 4, -many - 4, -2 * many - 8};
  }
}
