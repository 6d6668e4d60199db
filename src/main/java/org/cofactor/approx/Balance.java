package org.cofactor.approx;

import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.linalg.Vectors;

/** Trades distance between the inputs, where the least-squares fit leaves only some outside. */
final class Balance {
  private static final int MOST_ROUNDS = 30;

  private Balance() {}

  /**
   * Lawson's iteration: weigh the farther inputs more and refit, until all are within the limit or
   * the weighted mean, which no fit nearby can lower, is not.
   */
  static <T, W> Fit<W> within(Fitter<T, W> fitter, Fit<W> start, double logLimit) {
    double[] emphases = new double[start.logDistances().size()];
    Fit<W> best = start;
    Fit<W> fit = start;
    for (int round = 0; round < MOST_ROUNDS && best.logWorst() > logLimit - 1e-7; round++) {
      List<Double> distances = fit.logDistances();
      double mean =
          Vectors.logNorm(
                  IntStream.range(0, emphases.length)
                      .mapToDouble(i -> emphases[i] + distances.get(i))
                      .toArray())
              - Vectors.logNorm(emphases);
      if (!(mean < logLimit)) {
        break;
      }
      for (int i = 0; i < emphases.length; i++) {
        emphases[i] += Math.max(-2, Math.min(2, (distances.get(i) - mean) / 2));
      }
      Fitter<T, W> weighted = fitter.emphasising(emphases);
      fit =
          fitter.measure(
              weighted.refine(weighted.measure(fit.factors()), Double.POSITIVE_INFINITY).factors());
      best = fit.logWorst() < best.logWorst() ? fit : best;
    }
    return best;
  }
}
