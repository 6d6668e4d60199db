package org.cofactor.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.internal.DoubleDouble;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Qr;
import org.cofactor.linalg.Skyline;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.Metric;
import org.cofactor.roots.Aberth;

/**
 * Gauss–Newton on c·∏(x − zⱼ)^mⱼ with the multiplicities held fixed. On that manifold even a root
 * of high multiplicity is well conditioned.
 */
final class RootFit<C> {
  private static final int MOST_STEPS = 40;

  private final FloatingField<C> field;
  private final Polynomial<C> target;
  private final FieldVector<C> weights;
  private final int[] multiplicities;

  /** Fits the input without its fixed zeros, in a complex field of unbounded range. */
  RootFit(FloatingField<C> field, Metric metric, int[] multiplicities) {
    this.field = field;
    this.multiplicities = multiplicities;
    target = metric.input().shift(-metric.fixedZeros()).to(field);
    weights = field.vector(target.degree() + 1);
    for (int k = 0; k < weights.length(); k++) {
      weights.set(k, Vectors.powerOfTwo(field, metric.logWeights()[k + metric.fixedZeros()]));
    }
  }

  /** The constant c, then the roots, with the distance that they reach. */
  record Point<C>(FieldVector<C> values, FieldVector<C> residual, double logDistance) {}

  Point<C> refine(List<C> roots) {
    FieldVector<C> values = field.vector(roots.size() + 1);
    values.set(0, target.leading());
    for (int j = 0; j < roots.size(); j++) {
      values.set(j + 1, roots.get(j));
    }
    Point<C> point = measure(values);
    for (int step = 0; step < MOST_STEPS && point.logDistance > Double.NEGATIVE_INFINITY; step++) {
      FieldVector<C> change = change(point);
      Point<C> next = point;
      for (int halvings = 0; halvings < 8 && !(next.logDistance < point.logDistance); halvings++) {
        FieldVector<C> moved = point.values.slice(0, values.length());
        moved.addMultiple(0, field.scalb(field.one(), -halvings), change, 0, moved.length());
        next = measure(moved);
      }
      double gain = point.logDistance - next.logDistance;
      point = gain > 0 ? next : point;
      if (!(gain > 1e-5)) {
        break;
      }
    }
    return point;
  }

  private Point<C> measure(FieldVector<C> values) {
    FieldVector<C> residual = weighted(target.subtract(monic(values).scale(values.get(0))));
    return new Point<>(values, residual, Vectors.logNorm(residual));
  }

  private Polynomial<C> monic(FieldVector<C> values) {
    List<C> roots = new ArrayList<>();
    for (int j = 0; j < multiplicities.length; j++) {
      roots.addAll(Collections.nCopies(multiplicities[j], values.get(j + 1)));
    }
    return Aberth.withRoots(field, roots);
  }

  private FieldVector<C> weighted(Polynomial<C> p) {
    FieldVector<C> vector = p.toVector().slice(0, weights.length());
    vector.multiplyEach(weights);
    return vector;
  }

  /** Each column is scaled to length 1, so the step can be solved in double-double. */
  private FieldVector<C> change(Point<C> point) {
    Polynomial<C> monic = monic(point.values);
    List<FieldVector<C>> columns = new ArrayList<>(List.of(weighted(monic)));
    for (int j = 0; j < multiplicities.length; j++) {
      columns.add(
          weighted(
              withoutRoot(monic, point.values.get(j + 1))
                  .scale(field.multiply(point.values.get(0), field.from(-multiplicities[j])))));
    }
    FloatingField<Complex<DoubleDouble>> narrow = DoubleDoubleField.INSTANCE.complex();
    Qr<Complex<DoubleDouble>> qr = new Qr<>(narrow, Skyline.full(weights.length(), columns.size()));
    int[] exponents = columns.stream().mapToInt(column -> (int) Vectors.logNorm(column)).toArray();
    for (int j = 0; j < exponents.length; j++) {
      qr.put(0, j, Vectors.convert(columns.get(j), narrow, -exponents[j]));
    }
    int size = (int) point.logDistance;
    FieldVector<C> change =
        Vectors.convert(
            qr.factorise().solve(Vectors.convert(point.residual, narrow, -size)), field, size);
    for (int j = 0; j < exponents.length; j++) {
      change.set(j, field.scalb(change.get(j), -exponents[j]));
    }
    return change;
  }

  /** Divides by x − z from both ends towards the largest term, which is the stable direction. */
  private Polynomial<C> withoutRoot(Polynomial<C> p, C z) {
    double size = field.log2Abs(z);
    int peak = 0;
    for (int k = 1; k <= p.degree() && !field.isZero(z); k++) {
      peak =
          field.log2Abs(p.coefficient(k)) + k * size
                  > field.log2Abs(p.coefficient(peak)) + peak * size
              ? k
              : peak;
    }
    FieldVector<C> quotient = field.vector(p.degree() + 1);
    for (int k = p.degree() - 1; k >= peak; k--) {
      quotient.set(k, field.add(p.coefficient(k + 1), field.multiply(z, quotient.get(k + 1))));
    }
    for (int k = 0; k < peak; k++) {
      quotient.set(
          k,
          field.divide(
              field.subtract(k == 0 ? field.zero() : quotient.get(k - 1), p.coefficient(k)), z));
    }
    return Polynomial.of(quotient);
  }
}
