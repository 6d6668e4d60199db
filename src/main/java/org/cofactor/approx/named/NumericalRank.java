package org.cofactor.approx.named;

import java.util.List;
import java.util.stream.Stream;
import org.cofactor.control.LimitException;
import org.cofactor.euclid.Triangulation;
import org.cofactor.field.FloatingField;
import org.cofactor.linalg.Sylvester;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Norm;
import org.cofactor.proof.Metric;
import org.cofactor.work.Work;

/**
 * Theorem 1 in a floating field. Its remainders gather too much error to say where they vanish, so
 * the degree of the gcd is read from singular values, which are right to within one rounding.
 */
public final class NumericalRank {
  private NumericalRank() {}

  /** Triangulates S<sub>index</sub> for nonzero inputs over one floating field. */
  public static <T> Triangulation<T> triangulate(Polynomial<T> f, Polynomial<T> g, int index) {
    Triangulation.requireIndex(f.degree(), g.degree(), index);
    FloatingField<T> field = (FloatingField<T>) f.field();
    List<Metric> metrics =
        Stream.of(f, g).map(p -> new Metric(p.toComplexRational(), Norm.SCALED)).toList();
    int low = index - 1;
    int high = Math.min(f.degree(), g.degree());
    while (low < high) {
      int degree = (low + high + 1) / 2;
      if (isSingular(metrics, degree, field)) {
        low = degree;
      } else {
        high = degree - 1;
      }
    }
    Triangulation<T> form = Triangulation.of(f, g, index, low < index ? 0 : low);
    if (!Stream.of(form.triangular(), form.transformation())
        .flatMap(List::stream)
        .flatMap(List::stream)
        .allMatch(field::isFinite)) {
      throw new LimitException(
          "the triangular form leaves the range of " + field + "; use more digits");
    }
    return form;
  }

  /** Rows and columns are scaled to size 1, and the threshold is the columns times one rounding. */
  private static <T> boolean isSingular(List<Metric> metrics, int degree, FloatingField<T> field) {
    Sylvester matrix =
        new Sylvester(metrics.stream().map(Metric::envelope).toArray(double[][]::new), degree)
            .scaleByEnvelopes();
    double log =
        Work.quietly(
            () ->
                matrix
                    .factorise(metrics.stream().map(Metric::input).toList(), field)
                    .smallestSingular(0.1)
                    .logValue());
    return !(log > Math.log(matrix.columns()) / Math.log(2) + 1 - field.bits());
  }
}
