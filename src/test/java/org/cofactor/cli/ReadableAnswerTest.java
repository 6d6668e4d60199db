package org.cofactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.Certificate;
import org.cofactor.Cofactor;
import org.cofactor.field.Complex;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Norm;
import org.cofactor.text.PolynomialReader;
import org.junit.jupiter.api.Test;

class ReadableAnswerTest {
  private static List<Polynomial<Complex<Rational>>> assigned(String text) {
    return text.lines().filter(line -> line.contains(" = ")).map(Cofactor::parseComplex).toList();
  }

  private static List<Rational> distances(String output) {
    Matcher list = Pattern.compile("distances(?: \\(\\w+\\): |\":\\[)([^\\]\\n]*)").matcher(output);
    assertThat(list.find()).isTrue();
    return Stream.of(list.group(1).replace("\"", "").split(","))
        .map(PolynomialReader::readNumber)
        .toList();
  }

  @Property(seed = "1", tries = 30)
  void theShortDigitsAreAWitnessAndNearlyAsNear(
      @ForAll long seed, @ForAll Norm norm, @ForAll boolean complex) {
    Random random = new Random(seed);
    String common =
        "(x - 1.%d%s)(x^2 + 0.%d)"
            .formatted(random.nextInt(999), complex ? " + 0.3i" : "", 1 + random.nextInt(999));
    String f = common + "(x + 2.31) + 0.00013x";
    String g = common + "(x - 4.7)(x + 0.6) - 0.00021";
    String[] question = {"gcd", f, g, "--tol", "0.001", "--norm", norm.toString(), "--json"};
    List<Rational> full = distances(Run.of(question).out());
    String text = Run.of(Arrays.copyOf(question, question.length - 1)).out();
    List<Polynomial<Complex<Rational>>> parts = assigned(text);
    List<Rational> shown = distances(text);
    assertThat(parts.get(0).degree()).isEqualTo(3);
    assertThat(text).doesNotContainPattern("[1-9]\\d{13}");
    assertThat(
            Certificate.of(
                    List.of(Cofactor.parseComplex(f), Cofactor.parseComplex(g)),
                    parts.get(0),
                    parts.subList(1, 3),
                    norm,
                    shown)
                .faults())
        .isEmpty();
    for (int i = 0; i < 2; i++) {
      // Both are rounded up to four digits.
      assertThat(shown.get(i).doubleValue())
          .isLessThanOrEqualTo(1.0021 * full.get(i).doubleValue());
    }
  }

  @Test
  void imaginaryNumbersAreWrittenAsPeopleDoAndJsonKeepsBothParts() {
    assertThat(Run.of("gcd", "x^2+1", "(x-i)(2i x+1+i)").out().lines())
        .contains("gcd = x - i", "cofactor 1 = x + i", "cofactor 2 = 2i x + (1+i)");
    assertThat(Run.of("gcd", "x^2+1", "x-i", "--format", "python").out()).contains("gcd = x - 1j");
    assertThat(Run.of("gcd", "x^2+1", "x-i", "--json").out()).contains("[\"1\",\"0-1i\"]");
  }

  @Test
  void theUnitOfAnImaginaryFractionStandsAboveTheLineExceptInJson() {
    String monic = "x^3 + 2i/3 x^2 + (1/3-i/3) x - i/3";
    String input = "3x^3 + 2i x^2 + (1-i)x - i";
    assertThat(Run.of("gcd", input, "0").out().lines()).contains("gcd = " + monic);
    assertThat(Run.of("gcd", monic, "0", "--json").out())
        .contains("[\"1\",\"0+2/3i\",\"1/3-1/3i\",\"0-1/3i\"]");
  }

  @Test
  void eachToleranceThatAScanNamesGivesItsDegree() {
    String pair = "\"(x-1)(x-2)(x+3)\" \"(x-1.00001)(x-2.01)(x+4)\"";
    List<String> rows = Run.ofLine("scan " + pair).out().lines().skip(1).limit(3).toList();
    for (int degree = 1; degree <= 3; degree++) {
      String tolerance = rows.get(degree - 1).split(" +", -1)[4];
      assertThat(Run.ofLine("gcd " + pair + " --json --tol " + tolerance).out())
          .contains("\"degree\":" + degree);
    }
  }
}
