package org.cofactor.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.linalg.Sylvester;
import org.cofactor.poly.Polynomial;

/**
 * Evidence that the subresultant matrix S of one degree stays regular within the tolerance t, in
 * norms that suit its structure. Let B(V) = m·Σ Eᵢₖ·V·Eᵢₖᴴ/wᵢₖ², over the m inputs' coefficients. A
 * null vector v of a nearby matrix has (S·v)ᴴ·B(V)⁻¹·(S·v) ≤ t²·vᴴ·V⁻¹·v for every definite V. So
 * there is none if V and V·Sᴴ·Y + Yᴴ·S·V − Yᴴ·B(V)·Y − t²·V are positive definite.
 *
 * @param degree the degree that is excluded, with all higher ones
 * @param v the rows of V, each up to the diagonal
 * @param y the rows of Y, which is best near B(V)⁻¹·S·V
 */
public record Weighting(
    int degree, List<List<Complex<Rational>>> v, List<List<Complex<Rational>>> y)
    implements BoundEvidence {
  /** Keeps unmodifiable copies. */
  public Weighting {
    v = v.stream().map(List::copyOf).toList();
    y = y.stream().map(List::copyOf).toList();
  }

  @Override
  public boolean proves(List<Metric> metrics, Rational tolerance, int degreeAtMost) {
    int zeros = DegreeBound.commonZeros(metrics);
    if (degree <= zeros
        || degree - 1 > degreeAtMost
        || metrics.stream().anyMatch(metric -> metric.input().degree() < degree)) {
      return false;
    }
    Sylvester layout = layout(metrics, degree);
    if (v.size() != layout.columns()
        || IntStream.range(0, v.size())
            .anyMatch(i -> v.get(i).size() != i + 1 || v.get(i).get(i).imaginary().signum() != 0)
        || y.size() != layout.rows()
        || y.stream().anyMatch(row -> row.size() != v.size())) {
      return false;
    }
    ExactMatrix weights =
        matrix(
            v.size(),
            v.size(),
            (i, k) -> k <= i ? v.get(i).get(k) : ComplexField.EXACT.conjugate(v.get(k).get(i)));
    int longest =
        metrics.stream().mapToInt(metric -> metric.input().degree() + 1).max().orElseThrow();
    ExactMatrix factors =
        matrix(
            metrics.size(), longest - zeros, (i, k) -> Complex.of(factor(metrics, i, k + zeros)));
    ExactMatrix test = ExactMatrix.of(y);
    ExactMatrix half =
        test.adjoint()
            .times(
                subresultant(metrics, layout)
                    .times(weights)
                    .plus(Rational.of(-1, 2), weights.spread(layout, factors).times(test)));
    return half.plus(Rational.ONE, half.adjoint())
            .plus(tolerance.multiply(tolerance).negate(), weights)
            .isPositiveDefinite()
        && weights.isPositiveDefinite();
  }

  /** The layout of S, unscaled, for the inputs less the power of x that all must keep. */
  public static Sylvester layout(List<Metric> metrics, int degree) {
    int zeros = DegreeBound.commonZeros(metrics);
    return new Sylvester(
        metrics.stream()
            .map(m -> Arrays.copyOfRange(m.envelope(), zeros, m.envelope().length))
            .toArray(double[][]::new),
        degree - zeros);
  }

  /** m/w² for one coefficient, rounded up; 0 where the coefficient cannot move. */
  public static Rational factor(List<Metric> metrics, int input, int power) {
    Metric metric = metrics.get(input);
    if (power < metric.fixedZeros() || power > metric.input().degree()) {
      return Rational.ZERO;
    }
    double log = 2 * (metric.slack() - metric.logWeights()[power]);
    int whole = (int) Math.floor(log);
    return Rational.of(metrics.size() * (long) (Math.pow(2, log - whole + 24) + 2))
        .scalb(whole - 24);
  }

  private static ExactMatrix subresultant(List<Metric> metrics, Sylvester layout) {
    int zeros = DegreeBound.commonZeros(metrics);
    return matrix(
        layout.rows(),
        layout.columns(),
        (row, column) -> {
          for (Sylvester.Block block : layout.blocks()) {
            Polynomial<Complex<Rational>> input = metrics.get(block.input()).input();
            int k = column - block.firstColumn();
            int power = row - block.firstRow() - k + zeros;
            if (k >= 0 && k < block.columns() && power >= zeros && power <= input.degree()) {
              return block.negated()
                  ? ComplexField.EXACT.negate(input.coefficient(power))
                  : input.coefficient(power);
            }
          }
          return ComplexField.EXACT.zero();
        });
  }

  private static ExactMatrix matrix(
      int rows, int columns, BiFunction<Integer, Integer, Complex<Rational>> entry) {
    return ExactMatrix.of(
        IntStream.range(0, rows)
            .mapToObj(i -> IntStream.range(0, columns).mapToObj(k -> entry.apply(i, k)).toList())
            .toList());
  }
}
