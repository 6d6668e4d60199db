package org.cofactor.factor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofactor.budget.Allowances;
import org.cofactor.budget.Budget;
import org.cofactor.budget.Costs;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.BinaryFloat;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Sylvester;
import org.cofactor.poly.Polynomial;
import org.cofactor.precision.PrecisionSchedule;
import org.cofactor.proof.DegreeBound;
import org.cofactor.proof.Metric;
import org.cofactor.work.Work;

/**
 * The subresultant matrices of f and f′, by the number k of distinct roots. Each has only 2k + 1
 * columns, and its null vector holds v and w with f′/f = w/v.
 */
final class DerivativeSpectrum {
  /** The smallest singular value of one matrix, as a distance, and its vector. */
  record Probe(double logNeeded, List<Polynomial<Complex<Rational>>> cofactors) {}

  private final List<Polynomial<Complex<Rational>>> pair;
  private final double[][] envelopes;
  private final double[][] logWeights;
  private final FloatingField<?> field;
  private final Budget budget;
  private final Map<Integer, Probe> probes = new HashMap<>();

  /** The pair is f and f′. */
  DerivativeSpectrum(List<Metric> metrics, int digits, Budget budget) {
    this.budget = budget;
    pair = metrics.stream().map(Metric::input).toList();
    envelopes = metrics.stream().map(Metric::envelope).toArray(double[][]::new);
    logWeights = metrics.stream().map(Metric::logWeights).toArray(double[][]::new);
    RealField<?> reals = PrecisionSchedule.binary(digits, true);
    field = pair.get(0).isReal() ? reals : reals.complex();
  }

  private int degree() {
    return pair.get(0).degree();
  }

  private double cost(int roots) {
    double entries = (degree() + roots) * (2.0 * roots + 1);
    return Costs.dense(field, 2 * entries * roots)
        + Costs.scalars(field, 4 * entries + 100.0 * degree());
  }

  /** The most distinct roots, short of all, whose matrix is a small part of the allowance. */
  int mostRoots() {
    int roots = Math.min(degree() - 1, 1);
    while (roots + 1 < degree() && cost(roots + 1) < Allowances.multipleRoots(degree()) / 16) {
      roots++;
    }
    return roots;
  }

  /** The fewest roots that a distance seems to allow; one more than the most if it allows none. */
  int fewestRoots(double logDistance) {
    int low = 1;
    int high = mostRoots() + 1;
    while (low < high) {
      // It gallops up, since few roots are both likely and cheap.
      int roots = Math.min(2 * low, (low + high) / 2);
      if (probe(roots).logNeeded > logDistance) {
        low = roots + 1;
      } else {
        high = roots;
      }
    }
    return low;
  }

  Probe probe(int roots) {
    return probes.computeIfAbsent(roots, key -> Work.quietly(() -> probe(roots, field)));
  }

  private <T> Probe probe(int roots, FloatingField<T> working) {
    budget.spend(cost(roots));
    Sylvester matrix = DegreeBound.scalings(envelopes, logWeights, degree() - roots).get(0).get();
    Qr.Singular<T> smallest = matrix.factorise(pair, working).smallestSingular(1e-6);
    FloatingField<Complex<BinaryFloat>> unbounded = new BinaryField(working.bits()).complex();
    return new Probe(
        Math.max(smallest.logValue(), 4.0 - working.bits())
            - DegreeBound.logReach(matrix, logWeights),
        matrix
            .cofactors(smallest.vector().map(unbounded, c -> unbounded.from(working.exact(c))))
            .stream()
            .map(cofactor -> Polynomial.of(cofactor).toComplexRational())
            .toList());
  }
}
