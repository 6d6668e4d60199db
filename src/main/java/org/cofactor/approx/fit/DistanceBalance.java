package org.cofactor.approx.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.linalg.Vectors;

/** Trades distance between the inputs, where the least-squares fit leaves only some outside. */
public final class DistanceBalance {
  private static final int MOST_ROUNDS = 30;

  private DistanceBalance() {}

  /**
   * Lawson's iteration (1961): weigh the farther inputs more and refit, until all are within the
   * limit or the weighted mean, which no fit nearby can lower, is not. Rounds after the second need
   * some of the budget to be left.
   */
  public static Fit<?> within(Fitter<?> fitter, Fit<?> start, double logLimit) {
    double[] emphases = new double[start.logDistances().size()];
    Fit<?> best = start;
    Fit<?> fit = start;
    for (int round = 0; round < MOST_ROUNDS && best.logWorst() > logLimit - 1e-7; round++) {
      List<Double> distances = fit.logDistances();
      double mean =
          Vectors.logNorm(
                  IntStream.range(0, emphases.length)
                      .mapToDouble(i -> emphases[i] + distances.get(i))
                      .toArray())
              - Vectors.logNorm(emphases);
      if (!(mean < logLimit) || (round > 1 && !fitter.budget().isBelow(1))) {
        break;
      }
      for (int i = 0; i < emphases.length; i++) {
        emphases[i] += Math.max(-2, Math.min(2, (distances.get(i) - mean) / 2));
      }
      Fitter<?> weighted = fitter.emphasising(emphases);
      fit = fitter.adopt(weighted.improve(weighted.adopt(fit), Double.POSITIVE_INFINITY));
      best = fit.logWorst() < best.logWorst() ? fit : best;
    }
    return best;
  }
}
