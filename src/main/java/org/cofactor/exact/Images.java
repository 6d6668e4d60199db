package org.cofactor.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.SmallPrimeField;
import org.cofactor.integer.ResidueSystem;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.poly.Polynomial;
import org.cofactor.work.Work;

/** The images of an unknown integer polynomial modulo some primes of the sequence. */
final class Images {
  /** A lift this many bits short of the modulus is unlikely to be chance, and worth proving. */
  private static final int HEADROOM_BITS = 10;

  private static final int SAMPLES = 8;
  private static final SmallPrimeField[] FIRST_FIELDS = new SmallPrimeField[8];

  static {
    Arrays.setAll(FIRST_FIELDS, i -> new SmallPrimeField(NttPrime.get(i)));
  }

  private final int length;
  private final List<Integer> indices = new ArrayList<>();
  private final List<NttPrime> primes = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  Images(int length) {
    this.length = length;
  }

  static SmallPrimeField field(int prime) {
    return prime < FIRST_FIELDS.length
        ? FIRST_FIELDS[prime]
        : new SmallPrimeField(NttPrime.get(prime));
  }

  /** The number of primes whose product surely exceeds 2 to the given power. */
  static int primesFor(long bits) {
    return Math.toIntExact(bits / NttPrime.BITS + 1);
  }

  /** Computes something for each of the primes [from, to), in parallel if that pays. */
  static <R> List<R> forPrimes(int from, int to, long workEach, IntFunction<R> image) {
    List<R> results = new ArrayList<>(Collections.nCopies(to - from, null));
    Work.parallelIf(
        workEach * (to - from) > 100_000,
        to - from,
        i -> {
          Work.checkpoint();
          results.set(i, image.apply(from + i));
        });
    return results;
  }

  /** How many primes to have tried after the next round: a quarter more, and all threads busy. */
  static int nextRound(int tried, long workEach) {
    int threads = workEach > 50_000 ? Work.threads() : 1;
    return tried + (tried / 4 / threads + 1) * threads;
  }

  void add(int prime, Polynomial<Long> image) {
    add(prime, image.toVector());
  }

  void add(int prime, FieldVector<Long> image) {
    add(
        prime,
        SmallPrimeField.residuesOf(image.length() == length ? image : image.slice(0, length)));
  }

  private void add(int prime, double[] row) {
    indices.add(prime);
    primes.add(NttPrime.get(prime));
    rows.add(row);
  }

  int length() {
    return length;
  }

  int count() {
    return rows.size();
  }

  /** The index of the first prime after all of these. */
  int nextPrime() {
    return indices.isEmpty() ? 0 : indices.get(indices.size() - 1) + 1;
  }

  /** The primes' product exceeds 2 to this power. */
  long bits() {
    return (long) NttPrime.BITS * count();
  }

  /** The images of numerator/denominator times the polynomial; no prime divides the denominator. */
  Images scale(BigInteger numerator, BigInteger denominator) {
    double[][] factors =
        new ResidueSystem(primes).reduce(new BigInteger[] {numerator, denominator});
    Images scaled = new Images(length);
    for (int i = 0; i < count(); i++) {
      Modulus modulus = primes.get(i).modulus();
      double[] row = rows.get(i).clone();
      Rows.scale(
          row,
          modulus.multiply(factors[i][0], modulus.invert(factors[i][1])),
          0,
          length,
          modulus.p(),
          modulus.inverse());
      scaled.add(indices.get(i), row);
    }
    return scaled;
  }

  /** The integers of least size with these residues. */
  BigInteger[] lift() {
    return new ResidueSystem(primes).lift(rows.toArray(double[][]::new));
  }

  /** The lift, if more primes are unlikely to change it. A few coefficients are tried first. */
  Optional<IntegerPolynomial> liftIfStable() {
    return length > 4 * SAMPLES && sample().liftIfStable().isEmpty()
        ? Optional.empty()
        : liftAllIfStable();
  }

  /**
   * The primitive part of a stable lift whose leading coefficient no prime divides. The content of
   * a sample is nearly always the whole content, and comes off the residues at far less cost.
   */
  Optional<IntegerPolynomial> liftPrimitiveIfStable() {
    if (length <= 4 * SAMPLES) {
      return liftAllIfStable().map(IntegerPolynomial::primitive);
    }
    return sample()
        .liftIfStable()
        .flatMap(sample -> liftWithout(sample.content()))
        .map(IntegerPolynomial::primitive);
  }

  private Optional<IntegerPolynomial> liftWithout(BigInteger likelyContent) {
    // No lambda here: linking one on a rare branch takes longer than a gcd of degree 1,000.
    Optional<IntegerPolynomial> reduced =
        likelyContent.equals(BigInteger.ONE)
            ? Optional.empty()
            : scale(BigInteger.ONE, likelyContent).liftAllIfStable();
    return reduced.isPresent() ? reduced : liftAllIfStable();
  }

  /** Some coefficients, evenly spread, with the first and the last. */
  private Images sample() {
    Images sample = new Images(SAMPLES);
    for (int i = 0; i < count(); i++) {
      double[] row = new double[SAMPLES];
      for (int k = 0; k < SAMPLES; k++) {
        row[k] = rows.get(i)[(int) (k * (length - 1L) / (SAMPLES - 1))];
      }
      sample.add(indices.get(i), row);
    }
    return sample;
  }

  private Optional<IntegerPolynomial> liftAllIfStable() {
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    double modulusBits = 0;
    for (NttPrime prime : primes) {
      modulusBits += Math.log(prime.modulus().p()) / Math.log(2);
    }
    IntegerPolynomial lifted = new IntegerPolynomial(lift());
    return lifted.bits <= modulusBits - HEADROOM_BITS ? Optional.of(lifted) : Optional.empty();
  }

  /** The lift to fractions, if more primes are unlikely to change it. */
  Optional<Rational[]> liftFractions() {
    if (length > 4 * SAMPLES && sample().liftFractions().isEmpty()) {
      return Optional.empty();
    }
    BigInteger modulus = BigInteger.ONE;
    for (NttPrime prime : primes) {
      modulus = modulus.multiply(BigInteger.valueOf(prime.modulus().value()));
    }
    return RationalLift.of(lift(), modulus);
  }
}
