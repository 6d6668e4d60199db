package org.cofactor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferFunctionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(s-1)/(s^2-1) | 1",
        "s/(s^2+s) | 0",
        "(s^2+2)/((s^2+2)(s+1)) | -1.414213562i, 1.414213562i",
        "(z+1.5)/(z^2-2.25) | -1.5",
        "(z^2-z+1)/(z^3+1) | 0.5-0.866025404i, 0.5+0.866025404i",
        "tf([1 -1],[1 0 -1],0.1) | 1",
        "(s+1)/(s^2-1) |",
        "(s^2+1e-12s+1)/(s^3+1e-12s^2+s) |",
        "(z-0.999999999999)/(z^2-0.999999999999z) |",
        "tf([1 -0.5],[1 0 -0.25],0.1) |"
      })
  void cancellingARootThatIsNotStableIsReported(String fraction, @Nullable String roots) {
    Run text = Run.of("simplify", fraction);
    String json = Run.of("simplify", fraction, "--json").out();
    assertThat(text.status()).isZero();
    if (roots == null) {
      assertThat(text.err()).isEmpty();
      assertThat(json).contains("\"unstable\":[]");
    } else {
      assertThat(text.err()).contains("unstable", " at " + roots + ";");
      assertThat(json).contains("\"unstable\":[{\"root\":");
    }
  }

  @Test
  void stabilityMeansNothingInAnotherVariable() {
    assertThat(Run.of("simplify", "(x-1)/(x^2-1)", "--json").out())
        .contains("reduced")
        .doesNotContain("unstable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(z-0.5)/(z^2-0.25) | matlab | tf([1], [1 0.5], -1);",
        "tf([1 -0.5],[1 0 -0.25],1/8) | matlab | tf([1], [1 0.5], 0.125);",
        "tf([1 -0.5],[1 0 -0.25],0.1) | python | control.tf([1], [1, 0.5], 0.1)",
        "zpk(0.5,[0.5 -0.5],1,-1) | python | control.tf([1], [1, 0.5], True)",
        "tf([1 -0.5],[1 0 -0.25]) | matlab | tf([1], [1 0.5]);"
      })
  void aDiscreteSystemStaysDiscrete(String fraction, String format, String reduced) {
    assertThat(Run.of("simplify", fraction, "--format", format).out().lines())
        .contains("reduced = " + reduced);
    assertThat(Run.of("simplify", reduced, "--format", format).out().lines())
        .contains("reduced = " + reduced);
  }

  @Test
  void whatWasNotAPlainExpressionIsEchoed() {
    assertThat(Run.of("simplify", "s + 1\n-----\ns + 2").out().lines())
        .startsWith("numerator: s + 1", "denominator: s + 2");
    assertThat(Run.of("simplify", "(s + 1)/(s + 2)").out()).startsWith("reduced");
  }

  @Test
  void aPlotNamesTheSideOfALightlyDampedPole(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("map.svg");
    Run.of("simplify", "(s+5)/((s^2+2e-7s+1)(s^2-2e-4s+9))", "--plot", file.toString());
    assertThat(Files.readString(file)).contains("left by 1e-7", "right by 0.0001");
    Run.of("simplify", "z/(z-0.9999)", "--plot", file.toString());
    assertThat(Files.readString(file)).contains("unit circle", "inside by 0.0001");
  }
}
