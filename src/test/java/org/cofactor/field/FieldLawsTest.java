package org.cofactor.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cofactor.RoundTrip;
import org.cofactor.Samples;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.DoubleDoubleField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.field.internal.MatrixProduct;
import org.cofactor.field.internal.WideDoubleField;
import org.cofactor.poly.Polynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite for every field. Laws hold exactly, or to the field's stated precision. */
class FieldLawsTest {
  static Stream<Field<?>> fields() {
    return Stream.of(
        RationalField.INSTANCE,
        ComplexField.EXACT,
        DoubleField.INSTANCE,
        DoubleField.INSTANCE.complex(),
        DoubleDoubleField.INSTANCE,
        WideDoubleField.INSTANCE,
        BigDecimalField.of(34),
        BigDecimalField.of(120).complex(),
        ApfloatField.of(60),
        new BinaryField(200),
        PrimeField.of(2),
        PrimeField.of(3),
        PrimeField.of(65_537),
        PrimeField.of(1_000_000_007),
        PrimeField.of(998_244_353),
        PrimeField.of((1L << 49) - 81),
        PrimeField.of((1L << 61) - 1),
        PrimeField.of(Long.MAX_VALUE - 24),
        PrimeField.of(BigInteger.TWO.pow(127).subtract(BigInteger.ONE)));
  }

  static Stream<Field<?>> floatingFields() {
    return fields().filter(field -> !field.isExact());
  }

  private static <T> T sample(Field<T> field, Random random) {
    Rational real = Rational.of(Samples.integer(random, 130)).scalb(field.isExact() ? 0 : -130);
    return field instanceof NumericField<T> numbers && !numbers.isReal()
        ? numbers.from(new Complex<>(real, Rational.of(random.nextInt(99) - 49, 7)))
        : field.from(real);
  }

  private static <T> Polynomial<T> sample(Field<T> field, Random random, int length) {
    return Polynomial.of(
        field, Stream.generate(() -> sample(field, random)).limit(length).toList());
  }

  private static <T> void assertSame(Field<T> field, T actual, T expected) {
    if (field instanceof FloatingField<T> floating) {
      assertThat(floating.log2Abs(field.subtract(actual, expected)))
          .isLessThan(15.0 - floating.bits());
    } else {
      assertThat(actual).isEqualTo(expected);
    }
  }

  private static <T> void assertSame(Polynomial<T> actual, Polynomial<T> expected) {
    for (int i = 0; i <= Math.max(actual.degree(), expected.degree()); i++) {
      assertSame(actual.field(), actual.coefficient(i), expected.coefficient(i));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void scalarLaws(Field<T> field) {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      T a = sample(field, random);
      T b = sample(field, random);
      T c = sample(field, random);
      assertSame(field, field.add(field.add(a, b), c), field.add(a, field.add(c, b)));
      assertSame(
          field, field.multiply(field.multiply(a, b), c), field.multiply(a, field.multiply(c, b)));
      assertSame(
          field,
          field.multiply(a, field.add(b, c)),
          field.add(field.multiply(a, b), field.multiply(a, c)));
      assertSame(field, field.add(field.multiply(a, field.one()), field.zero()), a);
      assertThat(field.isZero(field.subtract(a, a))).isTrue();
      if (!field.isZero(b)) {
        assertSame(field, field.multiply(field.divide(a, b), b), a);
      }
    }
    assertThatThrownBy(() -> field.divide(field.one(), field.zero()))
        .isInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void productsMatchTheDefinition(Field<T> field) {
    Random random = new Random(2);
    for (int length :
        new int[] {1, 2, 9, 70, field.equals(DoubleDoubleField.INSTANCE) ? 260 : 41}) {
      Polynomial<T> a = sample(field, random, length);
      Polynomial<T> b = sample(field, random, length + random.nextInt(60));
      Polynomial<T> expected = Samples.plainProduct(a, b);
      assertSame(a.multiply(b), expected);
      assertSame(b.multiply(a, length / 2, length + 5), expected.slice(length / 2, length + 5));
      List<FieldVector<T>> right = List.of(b.toVector());
      MatrixProduct<T> like = new MatrixProduct<>(List.of(a.toVector()), right, 1, 1, length + 9);
      assertSame(
          Polynomial.of(field.multiplier(like).apply(right).get(0)), expected.slice(1, length + 9));
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void bulkOperationsMatchScalarOnes(Field<T> field) {
    Random random = new Random(3);
    FieldVector<T> x = sample(field, random, 50).toVector().slice(0, 50);
    FieldVector<T> y = sample(field, random, 50).toVector().slice(0, 50);
    T c = sample(field, random);
    T d = sample(field, random);
    FieldVector<T> linear = y.slice(0, 50);
    linear.addLinearMultiple(c, d, x, 0, 50);
    T dot = field.zero();
    for (int i = 1; i < 50; i++) {
      dot = field.add(dot, field.multiply(y.get(i), x.get(i - 1)));
      assertSame(
          field,
          linear.get(i),
          field.add(
              y.get(i), field.add(field.multiply(c, x.get(i)), field.multiply(d, x.get(i - 1)))));
    }
    assertSame(field, y.dot(1, x, 0, 49), dot);
  }

  /** The proofs rest on this bound. */
  @ParameterizedTest
  @MethodSource("floatingFields")
  <T> void realOperationsKeepTheStatedPrecision(FloatingField<T> field) {
    Random random = new Random(4);
    for (int i = 0; i < 300; i++) {
      Rational given =
          Rational.of(
              Samples.integer(random, 500), Samples.integer(random, 500 + random.nextInt(60)));
      T a = field.from(given);
      T b =
          field.from(
              i % 2 == 0
                  ? Rational.of(Samples.integer(random, 300)).scalb(-300)
                  : given
                      .negate()
                      .multiply(Rational.ONE.add(Rational.ONE.scalb(-random.nextInt(40) - 1))));
      Rational x = field.exact(a).real();
      Rational y = field.exact(b).real();
      assertClose(field, a, given);
      assertClose(field, field.add(a, b), x.add(y));
      assertClose(field, field.multiply(a, b), x.multiply(y));
      assertClose(field, field.divide(a, b), x.divide(y));
      assertClose(field, field.scalb(a, -77), x.scalb(-77));
      Rational root = field.exact(field.sqrt(field.abs(a))).real();
      assertThat(root.multiply(root).divide(x.abs()).subtract(Rational.ONE).log2Abs())
          .isLessThan(2.01 - field.bits());
      assertThat(field.log2Abs(a)).isCloseTo(x.log2Abs(), within(1e-9));
      assertThat(Integer.signum(field.compare(a, b))).isEqualTo(x.compareTo(y));
    }
  }

  private static <T> void assertClose(FloatingField<T> field, T actual, Rational expected) {
    assertThat(field.exact(actual).real().divide(expected).subtract(Rational.ONE).log2Abs())
        .isLessThanOrEqualTo(1.0 - field.bits());
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void polynomialsSurviveSerialisation(Field<T> field) throws Exception {
    Polynomial<T> p = sample(field, new Random(5), 30);
    assertThat(RoundTrip.of(p)).isEqualTo(p);
  }
}
