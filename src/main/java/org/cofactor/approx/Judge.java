package org.cofactor.approx;

import java.util.stream.IntStream;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.RealField;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.Envelope;
import org.cofactor.work.Work;

/** Judges a divisor as it stands: finds its best cofactors, and measures the result exactly. */
public final class Judge<T, W> {
  private static final double MOST_NANOS = 2e8;

  private final Problem problem;
  private final Fitter<T, W> fitter;

  private Judge(Problem problem, Precision<T, W> precision, double mostDenseWork) {
    this.problem = problem;
    fitter = new Fitter<>(problem.frame(), precision, mostDenseWork);
  }

  /** Solves in the widest field that is quick, and makes up the other digits by refinement. */
  static Judge<?, ?> of(Problem problem, Precision<?, ?> precision) {
    double work = Math.pow(problem.highestDegree(), 3) / 2;
    if (work * Vectors.cost(precision.working()) < MOST_NANOS / 20
        || !problem.frame().fitsDoubleRange()) {
      return new Judge<>(problem, precision, Double.POSITIVE_INFINITY);
    }
    boolean pairs =
        precision.working().bits() > DoubleField.INSTANCE.bits()
            && work * Vectors.cost(DoubleDoubleField.INSTANCE) < MOST_NANOS;
    RealField<?> real = pairs ? DoubleDoubleField.INSTANCE : DoubleField.INSTANCE;
    FloatingField<?> field = problem.isReal() ? real : real.complex();
    return new Judge<>(
        problem, new Precision<>(field, precision.wide()), 4 * MOST_NANOS / Vectors.cost(field));
  }

  private Fit<W> fit(Polynomial<Complex<Rational>> divisor) {
    Frame frame = fitter.frame;
    Polynomial<Complex<Rational>> core = divisor.shift(-frame.power);
    double slope = frame.slope;
    double largest =
        IntStream.rangeClosed(0, core.degree())
            .mapToDouble(k -> Envelope.log2Abs(core.coefficient(k)) + k * slope)
            .max()
            .orElse(0);
    return fitter.withBestCofactors(frame.enter(core, fitter.wide, -(int) largest));
  }

  /** Offers a method's divisor to the outcome; returns whether it is now the answer. */
  boolean offer(Polynomial<?> divisor, Outcome outcome) {
    int degree = divisor.degree();
    if (degree < fitter.frame.power || degree - fitter.frame.power > fitter.frame.room()) {
      return false;
    }
    try {
      Fit<W> fit = fit(divisor.toComplexRational());
      Work.trace(
          () ->
              "the candidate of degree "
                  + degree
                  + " is at distance "
                  + Magnitude.show(fit.logWorst() + fitter.frame.logUnit));
      if (outcome.offer(problem, fitter, fit)) {
        return true;
      }
      outcome.reject(degree, fit.logTotal());
    } catch (ArithmeticException | BadInputException notFinite) {
      outcome.reject(degree, Double.NaN);
    }
    return false;
  }

  /** The best cofactor of one input for an exact divisor, to the digits of the wide field. */
  public static Polynomial<Complex<Rational>> cofactor(
      Problem single, Precision<?, ?> precision, Polynomial<Complex<Rational>> divisor) {
    return of(single, precision).cofactor(divisor);
  }

  private Polynomial<Complex<Rational>> cofactor(Polynomial<Complex<Rational>> divisor) {
    Frame frame = fitter.frame;
    int zeros = Math.min(frame.offsets[0], divisor.valuation());
    Polynomial<Complex<Rational>> core = divisor.shift(-zeros);
    if (core.degree() > frame.room()) {
      return Polynomial.zero(ComplexField.EXACT);
    }
    Fit<W> fit = fit(core.shift(frame.power));
    return Rounding.cofactor(frame, fit, core.leading()).shift(frame.offsets[0] - zeros);
  }
}
