package org.cofactor.field.internal;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cofactor.field.PrimeField;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.LinearSteps;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.kernel.WideConvolution;
import org.cofactor.work.Restored;

/** The field of a prime below 2⁴⁹, with residues held in doubles. */
public final class SmallPrimeField extends LongPrimeField implements SteppingField<Long> {
  private static final long serialVersionUID = 1;

  /** Modulo a smaller prime, runs of linear quotients are short and inversions are quick. */
  private static final int LEAST_REGULAR_PRIME = 64;

  final Modulus arithmetic;

  private final transient NttPrime transformPrime;

  /** Creates the field. Its products use the prime's own roots of unity where it has enough. */
  public SmallPrimeField(NttPrime prime) {
    super(prime.modulus().value());
    arithmetic = prime.modulus();
    transformPrime = prime;
  }

  /** Wraps reduced residues without copying them. */
  public FieldVector<Long> wrap(double[] residues) {
    return new ResidueVector(this, residues);
  }

  /** The reduced residues in a vector of such a field; not a copy. */
  public static double[] residuesOf(FieldVector<Long> vector) {
    return ((ResidueVector) vector).values;
  }

  @Override
  public Long multiply(Long a, Long b) {
    return arithmetic.canonical(arithmetic.multiply((double) canonical(a), (double) canonical(b)));
  }

  @Override
  public int shortestTransformed() {
    return 24;
  }

  @Override
  public Factor factor(List<FieldVector<Long>> vectors) {
    return Factor.of(residuesOfAll(vectors));
  }

  @Override
  public List<FieldVector<Long>> multiply(Convolution plan, Factor left, Factor right) {
    List<FieldVector<Long>> entries = new ArrayList<>();
    if (plan.log() <= transformPrime.order()) {
      for (double[] entry : plan.multiply(transformPrime, left, right)) {
        entries.add(wrap(entry));
      }
      return entries;
    }
    double largest = prime / 2.0 + 1;
    int primes = WideConvolution.primesFor(largest * largest * (double) plan.terms());
    for (double[][] digits : WideConvolution.multiply(plan, primes, left, right)) {
      entries.add(wrap(evaluate(digits)));
    }
    return entries;
  }

  private double[] evaluate(double[][] digits) {
    double[] sum = digits[0];
    Rows.reduceAll(sum, 0, sum.length, arithmetic.p(), arithmetic.inverse());
    double place = 1;
    for (int i = 1; i < digits.length; i++) {
      place = arithmetic.multiply(place, arithmetic.reduce(NttPrime.get(i - 1).modulus().p()));
      Rows.addMultiple(sum, place, digits[i], 0, sum.length, arithmetic.p(), arithmetic.inverse());
    }
    return sum;
  }

  private static double[][] residuesOfAll(List<FieldVector<Long>> vectors) {
    double[][] rows = new double[vectors.size()][];
    Arrays.setAll(rows, i -> residuesOf(vectors.get(i)));
    return rows;
  }

  @Override
  public FieldVector<Long> takeLinearSteps(
      List<FieldVector<Long>> rows, int degree, int spent, boolean truncated, int most) {
    if (prime < LEAST_REGULAR_PRIME) {
      return vector(0);
    }
    return wrap(
        new LinearSteps(arithmetic, residuesOfAll(rows), degree, spent, truncated).run(most));
  }

  @Override
  public Long divide(Long a, Long b) {
    return arithmetic.canonical(
        arithmetic.multiply(
            (double) canonical(a), arithmetic.invert(arithmetic.reduce((double) canonical(b)))));
  }

  @Override
  public FieldVector<Long> vector(int length) {
    return wrap(new double[length]);
  }

  @Override
  public int recursionCutoff() {
    return 128;
  }

  private Object writeReplace() {
    return new Stored(prime);
  }

  private Object readResolve() throws ObjectStreamException {
    throw new InvalidObjectException("a small prime field is stored only as its prime");
  }

  /** The serial form, which leaves out the transform tables. */
  private record Stored(long prime) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
      return Restored.by(() -> PrimeField.of(prime));
    }
  }
}
