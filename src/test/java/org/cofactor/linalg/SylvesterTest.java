package org.cofactor.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cofactor.Samples;
import org.cofactor.field.DoubleField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.proof.Envelope;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SylvesterTest {
  @ParameterizedTest
  @CsvSource({"9, 3.0e-2", "8, 2.1e-5"})
  void theSingularValuesAreThePapers(int index, double published) {
    List<Polynomial<Rational>> pair = List.of(Samples.PAPER_F, Samples.PAPER_G);
    Sylvester matrix =
        new Sylvester(
            pair.stream().map(p -> Envelope.of(p.toComplexRational())).toArray(double[][]::new),
            index);
    double log =
        matrix
            .factorise(pair.stream().map(p -> p.to(DoubleField.INSTANCE).toVector()).toList())
            .smallestSingular(1e-9)
            .logValue();
    assertThat(Math.pow(2, log)).isCloseTo(published, withinPercentage(3));
  }
}
