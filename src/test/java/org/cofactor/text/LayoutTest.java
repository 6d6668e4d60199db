package org.cofactor.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Complex;
import org.cofactor.field.ComplexField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
  private static final PolynomialReader READER = new PolynomialReader(false, true);

  private record Sample(List<String> lines, List<Integer> above, List<Integer> below) {
    boolean isValueOf(Input input) {
      return input
          .numerator()
          .multiply(exact(below))
          .equals(input.denominator().multiply(exact(above)));
    }
  }

  private static Polynomial<Complex<Rational>> exact(List<Integer> coefficients) {
    return Polynomial.of(
        ComplexField.EXACT,
        coefficients.stream().map(c -> Complex.of(Rational.of(c.longValue()))).toList());
  }

  /** The degree is at least 2, and the two highest coefficients and the lowest are not zero. */
  private static List<Integer> coefficients(Random random) {
    int count = 3 + random.nextInt(random.nextBoolean() ? 3 : 14);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                i > 1 && i < count - 1 && random.nextInt(4) == 0
                    ? 0
                    : (random.nextBoolean() ? 1 : -1)
                        * (1 + random.nextInt(random.nextBoolean() ? 2 : 500)))
        .toList();
  }

  private static Sample sample(Random random) {
    List<Integer> f = coefficients(random);
    List<Integer> g = coefficients(random);
    List<Integer> one = List.of(1);
    boolean raised = random.nextBoolean();
    int width = random.nextBoolean() ? 1000 : 30 + random.nextInt(30);
    List<String> top = Layouts.polynomial(f, raised, width);
    List<String> bottom = Layouts.polynomial(g, raised, width);
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Sample(top, f, one);
      case 2 -> new Sample(Layouts.stacked(top, bottom, ""), f, g);
      case 3 -> {
        List<String> lines = new ArrayList<>(List.of("G =", " "));
        lines.addAll(Layouts.stacked(top, bottom, "  "));
        lines.addAll(List.of("", "Continuous-time transfer function."));
        yield new Sample(lines, f, g);
      }
      case 4 ->
          new Sample(
              Layouts.stacked(top, bottom, random.nextBoolean() ? " y1:  " : "(%o3) "), f, g);
      case 5 ->
          new Sample(
              List.of("tf(" + Layouts.list(f, " ") + ",", Layouts.list(g, ", ") + ")"), f, g);
      case 6 ->
          new Sample(Layouts.list(f, random.nextBoolean() ? "\n" : ",\n").lines().toList(), f, one);
      default -> new Sample(Layouts.byPower(f, raised, random.nextBoolean() ? "\"" : ""), f, one);
    };
  }

  @Property(seed = "1", tries = 2000)
  void everyLayoutIsRead(@ForAll long seed) {
    Random random = new Random(seed);
    Sample sample = sample(random);
    String text = String.join(List.of("\n", "\r\n", "\r").get(random.nextInt(3)), sample.lines);
    assertThat(sample.isValueOf(READER.read(text))).as(text).isTrue();
  }

  /** What editors, terminals and mail do to a paste. */
  private static void damage(List<String> lines, Random random) {
    int at = random.nextInt(lines.size());
    switch (random.nextInt(9)) {
      case 0 -> lines.set(0, lines.get(0).stripLeading());
      case 1 -> lines.replaceAll(String::strip);
      case 2 -> lines.replaceAll(line -> line.replaceAll(" +", " "));
      case 3 -> lines.set(at, " ".repeat(1 + random.nextInt(3)) + lines.get(at));
      case 4 -> lines.add(at, "");
      case 5 -> lines.replaceAll(line -> line.replace("    ", "\t"));
      case 6 -> lines.replaceAll(line -> line + ",");
      case 7 -> lines.replaceAll(line -> line.replaceAll("-{4,}", "---"));
      default -> {
        // A terminal cuts a line, but not at a sign, where the pieces would be a different formula.
        String line = lines.get(at);
        int cut = random.nextInt(line.length() + 1);
        if (line.contains("s") && !line.contains("---")) {
          lines.set(at, line.substring(0, cut));
          lines.add(at + 1, line.substring(cut));
        }
      }
    }
  }

  @Property(seed = "1", tries = 20_000)
  void aDamagedLayoutIsReadAlikeOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    Sample sample = sample(random);
    List<String> lines = new ArrayList<>(sample.lines);
    damage(lines, random);
    String text = String.join("\n", lines);
    try {
      assertThat(sample.isValueOf(READER.read(text))).as(text).isTrue();
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining("column");
    }
  }

  @Property(seed = "1", tries = 5000)
  void twoValuesAreNeverReadAsOne(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        String.join("\n", sample(random).lines)
            + (random.nextBoolean() ? "\n" : "\n\n")
            + String.join("\n", sample(random).lines);
    assertThatThrownBy(() -> READER.read(text), text.replace("%", "%%"))
        .isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "s + 1\n-----\ns^2 + 3 s + 2",
        ">> G = tf([1 1], [1 3 2])\n\nG =\n \n      s + 1\n  -------------\n  s^2 + 3 s + 2\n \nContinuous-time transfer function.\nModel Properties\n>> ",
        "\nTransfer function 'G' from input 'u1' to output ...\n\n          s + 1\n y1:  -------------\n      s^2 + 3 s + 2\n\nContinuous-time model.\n",
        "<TransferFunction>: sys[0]\nInputs (1): ['u[0]']\nOutputs (1): ['y[0]']\ndt = 0.1\n\n      z + 1\n  -------------\n  z^2 + 3 z + 2",
        " G  = \n\n     1 +s    \n   ---------  \n   2 +3s +s²  \n",
        "ans =\n\n     (s+1)\n  -----------\n  (s+1) (s+2)\n\nContinuous-time zero/pole/gain model.",
        "       0.5s + 0.5\n2.0-----------------\n   1.0s^2 + 3.0s + 2",
        "   s + 1    \n────────────\n 2          \ns  + 3⋅s + 2",
        "   s   1\n   - + -\n   2   2\n2*-----------\n  (s+1)*(s+2)",
        "(%i1) G;\n         s + 1\n(%o1) ------------\n       2\n      s  + 3 s + 2",
        "s = tf('s');\nG = (s+1)/(s^2+3*s+2)",
        "(%s+1)/(%s^2+3*%s+2)",
        "ct.tf([1,1], [1,3,2], name='plant')",
        "TransferFunctionDiscrete(\narray([1., 1.]),\narray([1., 3., 2.]),\ndt: 0.1\n)",
        "TransferFunction(s + 1, s**2 + 3*s + 2, s)",
        "zpk(-1, [-1 -2], 1)",
        "tf([1 1], ...\n   conv([1 1], [1 2]), -1);"
      })
  void eachProgramsTransferFunctionIsRead(String text) {
    assertThat(new Sample(List.of(), List.of(1, 1), List.of(1, 3, 2)).isValueOf(READER.read(text)))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "   4     2\n1 x - 2 x + 1",
        "        2\n⎛ 2    ⎞ \n⎝x  - 1⎠ ",
        "        2\n/ 2    \\ \n\\x  - 1/ ",
        " 4     ↪\nx  - 2 ↪\n\n↪   2    \n↪ ⋅x  + 1",
        "      4      2\np := x  - 2 x\n\n   + 1",
        "      1  4      2\n0.1 10  x  - 2 x  + 1",
        "\u001b[0;35m%1 = x^4 - 2*x^2 + 1\u001b[0m",
        "Out[1]= 1 - 2 x^2 + x^4",
        "# the plant\nx^4 - 20.0 E-1*x^2 + 1 # in x",
        "x = [1 0 -2 0 1]'; % plant 2",
        "[np.float64(1.0), np.int64(0), Fraction(-4, 2), 0, mpf('1.0')]",
        "[1.0D+00 0d0 -20.0d-1 0 1]",
        "Float32[1.0, 0.0, -20.0f-1, 0.0, 1.0]",
        "[1]  1  0 -2\n[4]  0  1",
        "poly([1 1 -1 -1])",
        "[ 1.00000000e+00  0.00000000e+00 -2.00000000e+00  0.00000000e+00\n  1.00000000e+00]",
        "coefficient power\n1 4\n-2 2\n1 0"
      })
  void eachProgramsPolynomialIsRead(String text) {
    assertThat(READER.read(text).numerator()).isEqualTo(exact(List.of(1, 0, -2, 0, 1)));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of("x^2 - 1\nx^2 + 2x + 1", "line 2, column 1: no operator joins"),
        Arguments.of("x^2-1\n-x+1", "line 2, column 1: this line could continue"),
        Arguments.of("x^3 + x^2\n-x + 1", "second polynomial"),
        Arguments.of("x^2-1\tx+1", "after this gap"),
        Arguments.of("[1 -3\n2 5]", "a second row"),
        Arguments.of("[1, -3\n2, 5]", "a second row"),
        Arguments.of("[1. 2. 3. ...\n 4. 5. 6.]", "a second row"),
        Arguments.of("[1 -1]/[1 -2]", "a list or a sum"),
        Arguments.of("(1 -3)", "a list or a sum"),
        Arguments.of("(s+1)/2(s+1)", "above or below the line"),
        Arguments.of("1/2s", "above or below the line"),
        Arguments.of("s+1\n/\ns+2", "needs brackets"),
        Arguments.of("s + 1 ----- s + 2", "line of dashes"),
        Arguments.of("s+1\n-----\ns+2\n+3", "may or may not belong"),
        Arguments.of("2\n-1 x", "row of exponents"),
        Arguments.of("2,1,\n1,-3,\n0,2,", "several rows and several columns"),
        Arguments.of("power,re,im\n1,2,3\n0,1,1", "one column of coefficients"),
        Arguments.of("n = 3\n1\n2\n3", "a title or a coefficient"),
        Arguments.of("num = [1 1]\nden = [1 2]", "line 2, column 1: a second value"),
        Arguments.of(">> a\n1 2\n>> b\n3 4", "line 3, column 1: there is more"),
        Arguments.of("1.5d-3 -2.5d-1", "an exponent or be the variable"),
        Arguments.of("x^2 % 7", "unexpected '%'"),
        Arguments.of("# note\nG = s +\n  sin(s)", "line 3, column 3: 'sin'"),
        Arguments.of("tf([1 1], [1 2], 'InputDelay', 1)", "is not supported"),
        Arguments.of("s+1\n---\ns+2\n\ndt = 0.1", "cannot be discrete"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatFitsNoLayoutIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> READER.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLetterThatMayBeTheVariableStaysIt() {
    assertThat(READER.read("(2.0d+1)(3.0d-1)").numerator()).isEqualTo(exact(List.of(6, 1, -1)));
  }
}
