package org.cofactor.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apfloat;
import org.cofactor.Cofactor;
import org.cofactor.Samples;
import org.cofactor.control.BadInputException;
import org.cofactor.field.ApfloatField;
import org.cofactor.field.BigDecimalField;
import org.cofactor.field.Conversions;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialTest {
  @Property(seed = "1", tries = 100)
  void divisionIsRightAtAnyCutoff(@ForAll long seed) {
    Random random = new Random(seed);
    Field<Long> field = PrimeField.of(1_000_000_007);
    Polynomial<Long> a = Samples.dense(random, random.nextInt(300), 20).to(field);
    Polynomial<Long> b = Samples.dense(random, random.nextInt(150), 20).to(field);
    int cutoff = 1 + random.nextInt(40);
    Division<Long> division = Divider.divide(a, b, cutoff);
    assertThat(division.remainder().degree()).isLessThan(b.degree());
    assertThat(Samples.plainProduct(division.quotient(), b).add(division.remainder())).isEqualTo(a);
    assertThat(Divider.quotient(a, b, cutoff)).isEqualTo(division.quotient());
  }

  @Test
  void aBlockProductKeepsSmallEndCoefficientsAccurate() {
    Polynomial<Rational> graded = Samples.withRoots("-3", 100);
    Polynomial<BigDecimal> rounded = graded.to(BigDecimalField.of(30));
    Polynomial<Rational> square = rounded.multiply(rounded).toRational();
    Polynomial<Rational> exact = graded.multiply(graded);
    for (int i = 0; i <= 200; i++) {
      assertThat(
              square
                  .coefficient(i)
                  .divide(exact.coefficient(i))
                  .subtract(Rational.ONE)
                  .abs()
                  .doubleValue())
          .isLessThan(1e-28);
    }
  }

  @Test
  void coefficientsAreListedHighestFirst() {
    Polynomial<Rational> p = Polynomial.of(0, 2, 0, -3, 0);
    assertThat(p).hasToString("[2, 0, -3, 0]");
    assertThat(p.valuation()).isEqualTo(1);
    assertThat(p.derivative()).isEqualTo(Polynomial.of(6, 0, -3));
    assertThat(p.evaluate(Rational.of(2))).isEqualTo(Rational.of(10));
    assertThat(p.subtract(p).degree()).isEqualTo(-1);
  }

  @Test
  void badInputIsRefused() {
    assertThatThrownBy(() -> Polynomial.of(1.0, Double.NaN)).hasMessage("coefficient 2 is NaN");
    Polynomial<Rational> p = Polynomial.of(1, 1);
    assertThatThrownBy(() -> p.to(PrimeField.of(3)).add(p.to(PrimeField.of(5))))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void floatingCoefficientsAreComparedByValue() {
    assertThat(Polynomial.of(1.0, 0.0, 1.0).negate())
        .isEqualTo(Polynomial.of(-1.0, 0.0, -1.0))
        .hasSameHashCodeAs(Polynomial.of(-1.0, 0.0, -1.0));
    assertThat(Polynomial.of(BigDecimalField.of(9), List.of(new BigDecimal("2.0"))))
        .isEqualTo(Polynomial.of(BigDecimalField.of(9), List.of(new BigDecimal("2.00"))));
  }

  @Test
  void arraysKeepTheirLengthOrAreRefused() {
    assertThat(Cofactor.parse("1e-400 x + 2").toDoubleArray()).containsExactly(0, 2);
    assertThatThrownBy(() -> Cofactor.parse("1e400 x + 2").toDoubleArray())
        .hasMessageContaining("power 1 is too large");
    assertThat(Polynomial.of(2.0, 0.0).toBigIntegerArray())
        .containsExactly(BigInteger.TWO, BigInteger.ZERO);
    assertThatThrownBy(() -> Polynomial.of(2.0, 0.5).toBigIntegerArray())
        .hasMessage("coefficient 2 is not an integer");
    assertThat(Cofactor.parse("1/3").toBigDecimalArray(new MathContext(3)))
        .containsExactly(new BigDecimal("0.333"));
    assertThatThrownBy(() -> Polynomial.of(DoubleField.INSTANCE, List.of(1.0, Double.NaN)))
        .hasMessage("coefficient 2 is NaN");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 12})
  void apfloatsOfAnyRadixAndPrecisionStandForTheirValues(int length) {
    Polynomial<Apfloat> p =
        Polynomial.of(ApfloatField.of(50), Collections.nCopies(length, new Apfloat("1.5")));
    Polynomial<Rational> exact =
        Polynomial.of(RationalField.INSTANCE, Collections.nCopies(length, Rational.of(3, 2)));
    assertThat(p.multiply(p).toRational()).isEqualTo(exact.multiply(exact));
    assertThat(Conversions.toRational(p.evaluate(new Apfloat("2.5"))))
        .isEqualTo(exact.evaluate(Rational.of(5, 2)));
  }

  @ParameterizedTest
  @ValueSource(longs = {101, 998_244_353, (1L << 60) - 93})
  void anyIntegerStandsForItsResidue(long prime) {
    PrimeField<Long> field = PrimeField.of(prime);
    Polynomial<Rational> p = Polynomial.of(3, -5, 7);
    for (long x : new long[] {-1, prime + 2, Long.MAX_VALUE, Long.MIN_VALUE}) {
      assertThat(p.to(field).evaluate(x)).isEqualTo(field.from(p.evaluate(Rational.of(x))));
      assertThat(field.divide(1L, x)).isEqualTo(field.from(Rational.of(1, x)));
      assertThat(field.subtract(x, x)).isZero();
    }
  }
}
