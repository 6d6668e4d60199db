package org.cofactor.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cofactor.control.LimitException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.DecimalGrid;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.field.internal.WideDoubleField;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.Envelope;

/**
 * The roots of an exact square-free polynomial, correct to a given number of digits. The precision
 * rises until each root lies alone in a small enough disc.
 */
public final class CertifiedRoots {
  /** The highest degree; a sweep is quadratic. */
  public static final int HIGHEST_DEGREE = 5_000;

  private CertifiedRoots() {}

  /** Returns decimals. Roots that agree to that many digits get as many more as tell them apart. */
  public static List<Complex<Rational>> of(Polynomial<Complex<Rational>> squareFree, int digits) {
    if (squareFree.degree() > HIGHEST_DEGREE) {
      throw new LimitException(
          "roots is limited to " + HIGHEST_DEGREE + " distinct roots of one multiplicity");
    }
    Polynomial<Complex<Rational>> p = squareFree.shift(-squareFree.valuation()).monic();
    List<Complex<Rational>> roots =
        new ArrayList<>(Collections.nCopies(squareFree.valuation(), ComplexField.EXACT.zero()));
    boolean bounded = Arrays.stream(Envelope.of(p)).allMatch(log -> Math.abs(log) < 300);
    RealField<?> field = bounded ? DoubleField.INSTANCE : WideDoubleField.INSTANCE;
    List<Complex<Rational>> estimates = new ArrayList<>();
    while (p.degree() > 0 && !attempt(p, field.complex(), digits, estimates)) {
      field =
          field instanceof DoubleField
              ? DoubleDoubleField.INSTANCE
              : new BinaryField(2 * field.bits());
    }
    roots.addAll(estimates);
    return roots;
  }

  /** Replaces the estimates by better ones, and by the rounded roots if those are now certain. */
  private static <C> boolean attempt(
      Polynomial<Complex<Rational>> p,
      FloatingField<C> field,
      int digits,
      List<Complex<Rational>> estimates) {
    Aberth<C> aberth = new Aberth<>(p.to(field));
    List<C> starts = new ArrayList<>();
    for (Complex<Rational> estimate : estimates) {
      // Estimates that are equal, or symmetric about the real axis, would stay so.
      C nudge = field.scalb(aberth.direction(starts.size() + 1.0), -field.bits() / 2);
      starts.add(field.multiply(field.from(estimate), field.add(field.one(), nudge)));
    }
    List<C> roots = starts.isEmpty() ? aberth.roots() : aberth.improve(starts);
    estimates.clear();
    if (!roots.stream().allMatch(field::isFinite)) {
      return false;
    }
    roots.forEach(root -> estimates.add(field.exact(root)));
    List<Complex<Rational>> rounded = new ArrayList<>();
    DecimalGrid grid = new DecimalGrid();
    boolean real = p.isReal();
    for (int i = 0; i < roots.size(); i++) {
      Complex<Rational> z = estimates.get(i);
      double size = Envelope.log2Abs(z);
      double radius = aberth.logRadius(roots, i);
      double gap = logGap(field, roots, i);
      double unit = Math.min(size - digits / Math.log10(2), gap - 8);
      if (!(radius < unit - 6)) {
        return false;
      }
      // A disc that meets the real axis, far from all others, holds its root's conjugate too.
      boolean onAxis = real && z.imaginary().log2Abs() <= radius;
      int kept = (int) Math.ceil((size - unit) * Math.log10(2) - 1e-9);
      rounded.add(grid.round(onAxis ? Complex.of(z.real()) : z, size, kept));
    }
    Collections.copy(estimates, rounded);
    return true;
  }

  private static <C> double logGap(FloatingField<C> field, List<C> roots, int i) {
    double gap = Double.POSITIVE_INFINITY;
    for (int k = 0; k < roots.size(); k++) {
      gap = k == i ? gap : Math.min(gap, field.log2Abs(field.subtract(roots.get(i), roots.get(k))));
    }
    return gap;
  }
}
