package org.cofactor.approx.search;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofactor.approx.scaling.ScaledInputs;
import org.cofactor.control.BadInputException;
import org.cofactor.exact.ExactGcd;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Degree;
import org.cofactor.problem.Goal;
import org.cofactor.problem.Method;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Tolerance;
import org.cofactor.proof.DegreeBound;
import org.cofactor.proof.Metric;
import org.cofactor.proof.Witness;
import org.cofactor.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * An approximate question on exact, nonzero inputs, with what every run at any precision shares.
 */
public final class Problem {
  /** In bits; about 1e-14. */
  private static final int FINEST_DOUBLE_TOLERANCE = 46;

  private final List<Metric> metrics;
  private final Goal goal;
  private final boolean real;

  private final Map<Integer, Boolean> plainlyMaximal = new HashMap<>();
  private @Nullable ScaledInputs scaled;
  private @Nullable Polynomial<Complex<Rational>> exactGcd;
  private int bitsGiven = -1;

  /**
   * Refuses a degree that the inputs cannot have in common.
   *
   * @param realAnswer whether real inputs are to get a real answer
   */
  public Problem(List<Polynomial<Complex<Rational>>> inputs, Goal goal, boolean realAnswer) {
    this(goal, realAnswer, inputs.stream().map(input -> new Metric(input, goal.norm())).toList());
  }

  private Problem(Goal goal, boolean realAnswer, List<Metric> metrics) {
    this.metrics = metrics;
    this.goal = goal;
    real = realAnswer && metrics.stream().map(Metric::input).allMatch(Polynomial::isReal);
    if (goal instanceof Degree degree && degree.value() > lowestDegree()) {
      throw new BadInputException(
          "a common divisor of degree "
              + degree.value()
              + " is impossible: the lowest input degree is "
              + lowestDegree());
    }
  }

  /** A problem that rules no degree out, for looking at all of them. */
  public static Problem open(
      List<Polynomial<Complex<Rational>>> inputs, Norm norm, boolean realAnswer) {
    return new Problem(inputs, new Tolerance(Rational.ONE, norm), realAnswer);
  }

  /** The same inputs and norm, with a given degree as the goal. */
  public Problem withDegree(int degree) {
    return new Problem(new Degree(degree, goal.norm()), real, metrics);
  }

  /** One for each input. */
  public List<Metric> metrics() {
    return metrics;
  }

  /** What is asked. */
  public Goal goal() {
    return goal;
  }

  /** The tolerance, if that is the goal. */
  public Optional<Rational> tolerance() {
    return goal instanceof Tolerance tolerance ? Optional.of(tolerance.value()) : Optional.empty();
  }

  /** The degree asked for; 0 if the goal is a tolerance. */
  public int wantedDegree() {
    return goal instanceof Degree degree ? degree.value() : 0;
  }

  /** log₂ of the tolerance in scaled units; +∞ if the goal is a degree. */
  public double logLimit() {
    return tolerance().map(Rational::log2Abs).orElse(Double.POSITIVE_INFINITY) - scaled().logUnit();
  }

  /** Whether the computation is over the reals. */
  public boolean isReal() {
    return real;
  }

  /** The lowest degree of an input. */
  public int lowestDegree() {
    return metrics.stream().mapToInt(m -> m.input().degree()).min().orElseThrow();
  }

  /** The highest degree of an input. */
  public int highestDegree() {
    return metrics.stream().mapToInt(m -> m.input().degree()).max().orElseThrow();
  }

  /** The inputs' exact gcd, monic. */
  public Polynomial<Complex<Rational>> exactGcd() {
    if (exactGcd == null) {
      List<Polynomial<Complex<Rational>>> inputs = metrics.stream().map(Metric::input).toList();
      exactGcd = Work.quietly(() -> ExactGcd.of(inputs, Method.AUTO, true).gcd());
    }
    return exactGcd;
  }

  /** Whether a quick proof shows that no degree above this one is within the tolerance. */
  public boolean isPlainlyMaximal(int degree) {
    return plainlyMaximal.computeIfAbsent(
        degree, d -> new DegreeBound(metrics).excludesQuickly(d + 1, tolerance().orElseThrow()));
  }

  /** The coordinates that suit the norm. */
  public ScaledInputs scaled() {
    ScaledInputs known = scaled;
    if (known == null) {
      known =
          new ScaledInputs(
              metrics,
              goal,
              goal.norm() == Norm.SCALED ? ScaledInputs.Scaling.FINE : ScaledInputs.Scaling.NONE);
      scaled = known;
    }
    return known;
  }

  /** How many bits below the inputs' size the tolerance lies; 0 if the goal is a degree. */
  public int bitsNeeded() {
    return (int) Math.max(0, Math.ceil(-logLimit()));
  }

  /** About the most significant bits that a coefficient of the inputs is given to. */
  public int bitsGiven() {
    if (bitsGiven < 0) {
      bitsGiven =
          metrics.stream()
              .flatMap(metric -> metric.input().coefficients().stream())
              .mapToInt(c -> Math.max(significantBits(c.real()), significantBits(c.imaginary())))
              .max()
              .orElse(0);
    }
    return bitsGiven;
  }

  /** Each factor of 2 is taken for a trailing decimal zero, which errs on the low side. */
  private static int significantBits(Rational value) {
    BigInteger numerator = value.numerator();
    return (int) (numerator.bitLength() - Math.max(0, numerator.getLowestSetBit()) / Math.log10(2));
  }

  /**
   * Whether the tolerance, or for a degree the inputs' digits, lie beyond what a double resolves.
   */
  public boolean isBeyondDouble() {
    return tolerance().isPresent()
        ? bitsNeeded() > FINEST_DOUBLE_TOLERANCE
        : bitsGiven() > Long.SIZE;
  }

  /** Whether the witness answers the question. */
  boolean accepts(Witness witness) {
    return tolerance().map(witness::isWithin).orElse(witness.degree() == wantedDegree());
  }

  /** The power of x that all inputs have. */
  public int commonPower() {
    return metrics.stream().mapToInt(m -> m.input().valuation()).min().orElseThrow();
  }

  /**
   * A divisor of the degree asked for that needs no rounding: a power of x, which keeps the top.
   */
  Witness lastResort() {
    int degree = wantedDegree();
    return Witness.check(
            metrics,
            Polynomial.one(ComplexField.EXACT).shift(degree),
            metrics.stream().map(m -> m.input().shift(-degree)).toList())
        .orElseThrow();
  }

  /** The power of x that all inputs have, which is an exact common divisor. */
  public Witness trivialWitness() {
    int common = commonPower();
    int power = goal instanceof Degree ? Math.min(common, wantedDegree()) : common;
    return Witness.check(
            metrics,
            Polynomial.one(ComplexField.EXACT).shift(power),
            metrics.stream().map(m -> m.input().shift(-power)).toList())
        .orElseThrow();
  }
}
