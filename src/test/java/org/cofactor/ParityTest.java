package org.cofactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofactor.control.BadInputException;
import org.cofactor.field.ApfloatField;
import org.cofactor.field.BigDecimalField;
import org.cofactor.field.DoubleField;
import org.cofactor.field.FloatingField;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.poly.Notation;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.problem.Plane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line can do, from Java. */
class ParityTest {
  @ParameterizedTest
  @EnumSource(Notation.class)
  void eachFormatIsReadBack(Notation notation) {
    RationalFunction plant = Parser.DESCENDING.fraction("tf([1 -3/4], [2 0 1i], 0.25)");
    assertThat(plant.plane()).contains(Plane.Z);
    Format format = Format.of(notation).like(plant).withDecimals(false);
    RationalFunction again =
        Parser.DESCENDING.fraction(format.fraction(plant.numerator(), plant.denominator()));
    assertThat(again.numerator().multiply(plant.denominator()))
        .isEqualTo(plant.numerator().multiply(again.denominator()));
    assertThat(again.plane()).contains(Plane.Z);
    assertThat(again.sampleTime().isPresent())
        .isEqualTo(notation == Notation.MATLAB || notation == Notation.PYTHON);
    assertThatThrownBy(() -> format.withVariable("i")).isInstanceOf(BadInputException.class);
  }

  @Test
  void polynomialsComeFromRootsListsAndFiles() {
    Polynomial<Rational> p = Polynomial.of(1, -3, 2);
    assertThat(Polynomial.ofAscending(2, -3, 1)).isEqualTo(p);
    assertThat(
            Polynomial.fromRoots(
                RationalField.INSTANCE, List.of(Rational.ONE, Cofactor.parseRational("4/2"))))
        .isEqualTo(p);
    assertThat(Polynomial.fromRoots(DoubleField.INSTANCE, List.of(2.0, 1.0)))
        .isEqualTo(Polynomial.ofAscending(2.0, -3.0, 1.0));
    assertThat(Polynomial.fromRoots(PrimeField.of(3), List.of(0L, 1L, 2L)))
        .isEqualTo(Cofactor.parse("x^3 - x").to(PrimeField.of(3)));
    assertThat(
            Parser.ASCENDING.polynomial(
                Parser.decode("c\r\n2\r\n-3\r\n1".getBytes(StandardCharsets.UTF_16))))
        .isEqualTo(p);
    assertThatThrownBy(() -> Polynomial.fromRoots(DoubleField.INSTANCE, List.of(Double.NaN)))
        .isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1/certificate", "format-2/separation", "format-2/weighting"})
  void aStoredCertificateIsReadAndWrittenWhole(String name) throws IOException {
    String stored = Files.readString(Path.of("src/test/resources", name + ".json"));
    Certificate certificate = Certificate.fromJson(stored);
    assertThat(certificate.faults()).isEmpty();
    assertThat(certificate.toJson()).isEqualToIgnoringWhitespace(stored);
  }

  @Test
  void everyMethodIsCompared() {
    assertThat(
            Cofactor.compare(Cofactor.parse("x^2-1"), Cofactor.parse("x^2-3x+2"), Options.DEFAULT))
        .allSatisfy(trial -> assertThat(trial.degree()).isEqualTo(1))
        .extracting(Trial::method)
        .contains(Method.values());
  }

  static Stream<FloatingField<?>> floatingFields() {
    return Stream.of(
        DoubleField.INSTANCE,
        DoubleField.INSTANCE.complex(),
        BigDecimalField.of(40),
        ApfloatField.of(40));
  }

  @ParameterizedTest
  @MethodSource("floatingFields")
  <T> void theFloatingTriangularFormIsTheMatrixTimesItsTransformation(FloatingField<T> field) {
    Subresultant<T> form =
        Cofactor.subresultant(Samples.PAPER_F.to(field), Samples.PAPER_G.to(field), 5);
    assertThat(form.rank()).isEqualTo(11);
    assertThat(Samples.error(form.gcd().orElseThrow(), Samples.PAPER_GCD))
        .isLessThan(Math.pow(2, 25 - field.bits()));
    double largestFactor =
        form.transformation().stream()
            .flatMap(List::stream)
            .mapToDouble(field::log2Abs)
            .max()
            .orElseThrow();
    for (int row = 0; row < form.matrix().size(); row++) {
      for (int column = 0; column < form.columns(); column++) {
        T rest = form.triangular().get(row).get(column);
        assertThat(column <= row || field.isZero(rest)).isTrue();
        for (int k = 0; k < form.columns(); k++) {
          rest =
              field.subtract(
                  rest,
                  field.multiply(
                      form.matrix().get(row).get(k), form.transformation().get(k).get(column)));
        }
        assertThat(field.log2Abs(rest)).isLessThan(largestFactor + 20 - field.bits());
      }
    }
  }
}
