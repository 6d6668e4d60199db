package org.cofactor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cofactor.ApproximateGcd;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.Planted;
import org.cofactor.control.LimitException;
import org.cofactor.control.Listener;
import org.cofactor.problem.Norm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
  private static final long SECOND = 1_000_000_000L;

  private static ProgressGauge atForty() {
    ProgressGauge gauge = new ProgressGauge();
    gauge.report("half-gcd", 0.1, 0);
    gauge.report("half-gcd", 0.4, SECOND);
    return gauge;
  }

  @Test
  void aSteadyStageShowsItsPercentageUntilItStalls() {
    ProgressGauge gauge = atForty();
    assertThat(gauge.percent(2 * SECOND)).hasValue(40);
    assertThat(gauge.percent(5 * SECOND)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"half-gcd, 0.2", "half-gcd, 0.995", "proof, 0.6"})
  void aRestartAnEndOrAnotherStageEndsThePercentageForGood(String stage, double fraction) {
    ProgressGauge gauge = atForty();
    gauge.report(stage, fraction, SECOND);
    gauge.report(stage, 0.7, SECOND);
    assertThat(gauge.percent(SECOND)).isEmpty();
    assertThat(gauge.stage()).isEqualTo(stage);
  }

  @Test
  void aSearchReportsItsStageAndABestDegreeThatNeverFalls() {
    List<Integer> degrees = new ArrayList<>();
    List<String> fractions = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void progress(String stage, double fraction) {
            fractions.add(stage);
          }

          @Override
          public void openStage(String description) {
            degrees.add(Integer.valueOf(description.replaceAll(".+; best degree so far ", "")));
          }
        };
    Planted planted = Planted.model(new Random(1), 30, 1e-6);
    ApproximateGcd<?> answer =
        planted.solve(Options.DEFAULT.withListener(listener), planted.tolerance(Norm.SCALED));
    assertThat(fractions).isEmpty();
    assertThat(degrees).isSorted().startsWith(0).endsWith(answer.degree());
  }

  @Test
  void theTerminalShowsTheStageAndIsWiped() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Watcher watcher =
        new Watcher(null, new PrintStream(bytes, true, StandardCharsets.UTF_8), 0)) {
      watcher.openStage("fitting degree 9; best degree so far 7");
    }
    assertThat(bytes.toString(StandardCharsets.UTF_8))
        .contains(" s  fitting degree 9; best degree so far 7")
        .doesNotContain("%")
        .endsWith("  \r");
  }

  @Test
  void aLimitGivesTheErrorWithThePartialAnswer() {
    Planted planted = Planted.model(new Random(4), 45, 1e-8);
    Listener limiter =
        new Listener() {
          @Override
          public void openStage(String description) {
            if (description.matches(".*best degree so far [1-9].*")) {
              throw new LimitException(LimitException.Reason.TIMEOUT, "the time limit was reached");
            }
          }
        };
    List<Operand> operands =
        planted.inputs().stream().<Operand>map(p -> new Operand.Text(Cofactor.format(p))).toList();
    Request request =
        new Request(
            Command.GCD, operands, Map.of(Option.TOL, new Operand.Text("1e-8")), null, limiter);
    CutShort cut = catchThrowableOfType(CutShort.class, () -> Command.GCD.answer(request));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    cut.print(
        new Console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), false),
        true);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .startsWith("{\"error\":\"the time limit was reached\",\"partial\":{\"degree\":")
        .contains("\"cofactors\":", "\"distances\":", "\"settled\":false");
  }
}
