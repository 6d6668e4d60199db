package org.cofactor.factor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cofactor.exact.Yun;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.poly.Root;
import org.cofactor.roots.CertifiedRoots;
import org.cofactor.work.Work;

/**
 * The roots of an exact polynomial: multiplicities from its square-free parts, values from discs.
 */
public final class ExactRoots {
  /** By real part, then by imaginary part. */
  static final Comparator<Root> ORDER =
      Comparator.comparing((Root root) -> root.value().real())
          .thenComparing(root -> root.value().imaginary());

  private ExactRoots() {}

  /** Returns the distinct roots of a nonzero polynomial, correct to the given digits. */
  public static List<Root> of(Polynomial<Complex<Rational>> f, int digits) {
    Map<Integer, ? extends Polynomial<?>> factors = squareFreeParts(f);
    List<Root> roots = new ArrayList<>();
    factors.forEach(
        (multiplicity, factor) ->
            CertifiedRoots.of(factor.toComplexRational(), digits)
                .forEach(z -> roots.add(new Root(z, multiplicity))));
    roots.sort(ORDER);
    return List.copyOf(roots);
  }

  static Map<Integer, ? extends Polynomial<?>> squareFreeParts(Polynomial<Complex<Rational>> f) {
    return Work.quietly(() -> f.isReal() ? Yun.factors(f.toRational()) : Yun.factors(f));
  }
}
