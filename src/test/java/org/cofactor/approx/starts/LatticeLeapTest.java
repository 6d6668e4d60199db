package org.cofactor.approx.starts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cofactor.field.Complex;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.linalg.Vectors;
import org.cofactor.poly.Polynomial;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LatticeLeapTest {
  static Stream<FloatingField<?>> fields() {
    return Stream.of(
        DoubleField.INSTANCE, DoubleField.INSTANCE.complex(), BinaryField.ofDigits(30));
  }

  private static <T> FieldVector<T> random(FloatingField<T> field, int length, Random random) {
    FieldVector<T> vector = field.vector(length);
    for (int i = 0; i < length; i++) {
      Rational imaginary = Rational.of(field.isReal() ? 0 : random.nextGaussian());
      vector.set(i, field.from(new Complex<>(Rational.of(random.nextGaussian()), imaginary)));
    }
    Vectors.normalise(vector);
    return vector;
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void leapsAgreeWithStepsAndStopShortOfTheCommonDegree(FloatingField<T> field) {
    Random random = new Random(3);
    Polynomial<T> divisor = Polynomial.of(random(field, 201, random));
    FieldVector<T> f = divisor.multiply(Polynomial.of(random(field, 208, random))).toVector();
    FieldVector<T> g = divisor.multiply(Polynomial.of(random(field, 201, random))).toVector();
    Lattice<T> stepping = new Lattice<>(f, g);
    Lattice<T> leaping = new Lattice<>(f, g);
    int leapt = 0;
    for (int degree = 400; degree > 201; ) {
      double[] values = leaping.leap(2, degree, 3);
      for (double value : values) {
        stepping.advance();
        assertThat(value).isCloseTo(stepping.logSmallest(), within(0.3));
      }
      if (values.length == 0) {
        leaping.advance();
        stepping.advance();
      }
      assertThat(leaping.logSmallest()).isCloseTo(stepping.logSmallest(), within(1e-6));
      leapt += values.length;
      degree -= Math.max(1, values.length);
    }
    assertThat(leapt).isBetween(150, 199);
    assertThat(leaping.leap(1, 100, 3)).isEmpty();
    leaping.advance();
    List<FieldVector<T>> multipliers = leaping.nullVector();
    Polynomial<T> rest =
        Polynomial.of(multipliers.get(0))
            .multiply(Polynomial.of(f))
            .add(Polynomial.of(multipliers.get(1)).multiply(Polynomial.of(g)));
    assertThat(Vectors.logNorm(rest.toVector()) - Vectors.logNormOfAll(multipliers))
        .isLessThan(15.0 - field.bits());
  }

  @ParameterizedTest
  @MethodSource("fields")
  <T> void bothStartsOnUnequalDegreesAgree(FloatingField<T> field) {
    Random random = new Random(4);
    FieldVector<T> f = random(field, 130, random);
    FieldVector<T> g = random(field, 60, random);
    int[] lengths = {131, 2, 72};
    List<FieldVector<T>> gap = SingleChannelLattice.start(f, g, lengths, true);
    Vectors.addMultiple(gap, field.from(-1), SingleChannelLattice.start(f, g, lengths, false));
    // Zero would mean that the steps had stood in for the least squares.
    assertThat(Vectors.logNormOfAll(gap)).isFinite().isLessThan(14.0 - field.bits());
  }
}
