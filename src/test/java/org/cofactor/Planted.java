package org.cofactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cofactor.approx.fit.Fit;
import org.cofactor.approx.fit.Fitter;
import org.cofactor.approx.fit.Precision;
import org.cofactor.approx.search.Problem;
import org.cofactor.budget.Budget;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Goal;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Tolerance;
import org.cofactor.proof.Metric;

/** Seeded noisy inputs with a known divisor. */
public record Planted(
    Polynomial<Complex<Rational>> divisor,
    List<Polynomial<Complex<Rational>>> cofactors,
    List<Polynomial<Complex<Rational>>> inputs) {
  /** Independent Gaussian coefficients. */
  public static Polynomial<Complex<Rational>> white(Random random, int degree, boolean complex) {
    Polynomial<Complex<Rational>> real =
        Polynomial.of(
                IntStream.rangeClosed(0, degree).mapToDouble(k -> random.nextGaussian()).toArray())
            .toComplexRational();
    return complex
        ? real.addMultiple(
            new Complex<>(Rational.ZERO, Rational.ONE), 0, white(random, degree, false))
        : real;
  }

  /** Noise through two sharp resonances, whose spectrum spans several decades. */
  public static Polynomial<Complex<Rational>> coloured(Random random, int degree) {
    double[] x = IntStream.range(0, degree + 101).mapToDouble(k -> random.nextGaussian()).toArray();
    for (double angle : new double[] {0.4, 1.1}) {
      for (int k = 2; k < x.length; k++) {
        x[k] += 1.88 * Math.cos(angle) * x[k - 1] - 0.8836 * x[k - 2];
      }
    }
    return Polynomial.of(IntStream.rangeClosed(0, degree).mapToDouble(k -> x[k + 100]).toArray())
        .toComplexRational();
  }

  /** Real roots in [−1, 1], which are ill-conditioned. */
  public static Polynomial<Complex<Rational>> interval(Random random, int degree) {
    Polynomial<Rational> p = Polynomial.of(1);
    for (int k = 0; k < degree; k++) {
      p = p.multiply(Samples.withRoots((random.nextInt(1_999) - 999) + "1e-4", 1));
    }
    return p.toComplexRational();
  }

  /** White cofactors of the given degrees, and the same noise in every coefficient. */
  public static Planted signals(
      Random random, Polynomial<Complex<Rational>> divisor, double noise, int... cofactorDegrees) {
    List<Polynomial<Complex<Rational>>> cofactors = new ArrayList<>();
    List<Polynomial<Complex<Rational>>> inputs = new ArrayList<>();
    for (int degree : cofactorDegrees) {
      cofactors.add(white(random, degree, !divisor.isReal()));
      Polynomial<Complex<Rational>> clean = divisor.multiply(cofactors.get(inputs.size()));
      double level = Math.sqrt(Metric.squaredNorm(clean).doubleValue() / (clean.degree() + 1));
      inputs.add(
          clean.addMultiple(
              Complex.of(Rational.of(noise * level)),
              0,
              white(random, clean.degree(), !divisor.isReal())));
    }
    return new Planted(divisor, cofactors, inputs);
  }

  /** A third of the roots in common, all in [−1, 1], and an error in each coefficient's digits. */
  public static Planted model(Random random, int degree, double noise) {
    Polynomial<Complex<Rational>> divisor = interval(random, degree / 3);
    List<Polynomial<Complex<Rational>>> cofactors =
        List.of(interval(random, degree - degree / 3), interval(random, degree - degree / 3));
    return new Planted(
        divisor,
        cofactors,
        cofactors.stream()
            .map(
                v ->
                    Samples.noisy(random, divisor.multiply(v).toRational(), noise)
                        .toComplexRational())
            .toList());
  }

  /** A tolerance a fifth above the distance of the planted products. */
  public Tolerance tolerance(Norm norm) {
    double log =
        IntStream.range(0, inputs.size())
            .mapToDouble(
                i ->
                    new Metric(inputs.get(i), norm)
                        .distance(divisor, cofactors.get(i))
                        .orElseThrow()
                        .log())
            .max()
            .orElseThrow();
    return new Tolerance(Rational.of(1.2 * Math.pow(2, log)), norm);
  }

  /** The question for the planted degree. */
  public Problem problem(Norm norm) {
    return new Problem(inputs, new Degree(divisor.degree(), norm), true);
  }

  /** The default method's answer, real for real inputs. */
  public ApproximateGcd<?> solve(Options options, Goal goal) {
    return divisor.isReal()
        ? Cofactor.approximate(options).gcd(inputs, goal)
        : Cofactor.approximateComplex(options).gcd(inputs, goal);
  }

  /** A fitter in doubles. */
  public static Fitter<?> fitter(Problem problem) {
    FloatingField<?> working =
        problem.isReal() ? DoubleField.INSTANCE : DoubleField.INSTANCE.complex();
    FloatingField<?> wide =
        problem.isReal() ? DoubleDoubleField.INSTANCE : DoubleDoubleField.INSTANCE.complex();
    return Fitter.of(problem.scaled(), new Precision<>(working, wide), Budget.unlimited());
  }

  /** The fit that is reached from the planted divisor. */
  public Fit<?> idealFit(Problem problem, Fitter<?> fitter) {
    Fit<?> start = fitter.fromDivisor(problem.scaled().enterDivisor(divisor, fitter.field()));
    return fitter.polish(start);
  }

  /** The distance of {@link #idealFit}. */
  public double idealDistance(Norm norm) {
    Problem problem = problem(norm);
    return Math.pow(2, idealFit(problem, fitter(problem)).logTotal() + problem.scaled().logUnit());
  }

  /** The root of an answer's summed squared distances. */
  public static double distance(ApproximateGcd<?> answer) {
    return Math.sqrt(
        answer.distances().stream().mapToDouble(d -> Math.pow(d.doubleValue(), 2)).sum());
  }
}
