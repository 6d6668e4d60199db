package org.cofactor.poly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.Samples;
import org.cofactor.control.BadInputException;
import org.cofactor.field.BigDecimalField;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.junit.jupiter.api.Test;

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
    Polynomial<Rational> square = rounded.multiply(rounded).to(RationalField.INSTANCE);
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
}
