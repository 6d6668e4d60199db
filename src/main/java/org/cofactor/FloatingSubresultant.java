package org.cofactor;

import java.util.List;
import java.util.function.Function;
import org.cofactor.control.LimitException;
import org.cofactor.euclid.Triangulation;
import org.cofactor.field.Complex;
import org.cofactor.field.FloatingField;
import org.cofactor.field.NumericField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.DecimalGrid;
import org.cofactor.poly.Polynomial;

/** Runs {@link Cofactor#subresultant} in a floating field, from exact inputs to exact decimals. */
final class FloatingSubresultant {
  private FloatingSubresultant() {}

  static <W, T> Subresultant<T> of(
      Polynomial<Complex<Rational>> f,
      Polynomial<Complex<Rational>> g,
      int index,
      FloatingField<W> working,
      NumericField<T> exact) {
    Triangulation.requireIndex(f.degree(), g.degree(), index);
    Subresultant<W> form = Cofactor.subresultant(rounded(f, working), rounded(g, working), index);
    DecimalGrid grid = new DecimalGrid();
    Function<W, T> decimal =
        entry ->
            exact.from(grid.round(working.exact(entry), working.log2Abs(entry), working.digits()));
    Function<List<List<W>>, List<List<T>>> decimals =
        rows -> rows.stream().map(row -> row.stream().map(decimal).toList()).toList();
    return new Answers.Triangular<>(
        decimals.apply(form.matrix()),
        decimals.apply(form.transformation()),
        decimals.apply(form.triangular()),
        form.rank(),
        form.gcd().map(p -> p.map(exact, decimal)).orElse(Polynomial.zero(exact)));
  }

  private static <W> Polynomial<W> rounded(
      Polynomial<Complex<Rational>> p, FloatingField<W> field) {
    List<W> coefficients = p.coefficients().stream().map(field::from).toList();
    if (field.isZero(coefficients.get(0)) || !coefficients.stream().allMatch(field::isFinite)) {
      throw new LimitException("an input is beyond the range of " + field + "; use more digits");
    }
    return Polynomial.of(field, coefficients);
  }
}
