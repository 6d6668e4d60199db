package org.cofactor.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Consumer;
import me.tongfei.progressbar.DefaultProgressBarRenderer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;
import org.cofactor.control.Listener;
import org.jspecify.annotations.Nullable;

/** Hands on a method's steps, and shows progress on a terminal once the work has taken a while. */
final class Watcher implements Listener, AutoCloseable {
  private static final long QUIET_NANOS = 2_000_000_000L;
  private static final int WIDTH = 78;
  private static final int TICKS = 100;

  private final @Nullable Consumer<String> steps;
  private final @Nullable PrintStream terminal;
  private final long quietNanos;
  private final long started = System.nanoTime();
  private final ProgressGauge gauge = new ProgressGauge();
  private @Nullable ProgressBar bar;

  /** Either may be absent. */
  Watcher(@Nullable Consumer<String> steps, @Nullable PrintStream terminal) {
    this(steps, terminal, QUIET_NANOS);
  }

  Watcher(@Nullable Consumer<String> steps, @Nullable PrintStream terminal, long quietNanos) {
    this.steps = steps;
    this.terminal = terminal;
    this.quietNanos = quietNanos;
  }

  @Override
  public boolean wantsSteps() {
    return steps != null;
  }

  @Override
  public void step(String line) {
    if (steps != null) {
      steps.accept(line);
    }
  }

  @Override
  public void progress(String stage, double fraction) {
    if (terminal != null && System.nanoTime() - started >= quietNanos) {
      gauge.report(stage, fraction, System.nanoTime());
      show(terminal);
    }
  }

  @Override
  public void openStage(String description) {
    if (terminal != null && System.nanoTime() - started >= quietNanos) {
      gauge.reportOpen(description);
      show(terminal);
    }
  }

  private void show(PrintStream out) {
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(TICKS)
              .startsFrom(0, Duration.ofNanos(System.nanoTime() - started))
              .setRenderer(new Renderer(gauge))
              .continuousUpdate()
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(text -> out.print("\r" + text), WIDTH))
              .build();
    }
    gauge.percent(System.nanoTime()).ifPresent(bar::stepTo);
    bar.setExtraMessage(gauge.stage());
  }

  /** A bar where the end is known, and otherwise the time and the stage. */
  private static final class Renderer extends DefaultProgressBarRenderer {
    private final ProgressGauge gauge;

    Renderer(ProgressGauge gauge) {
      super(
          ProgressBarStyle.ASCII,
          "",
          1,
          false,
          null,
          ChronoUnit.SECONDS,
          false,
          state -> Optional.empty());
      this.gauge = gauge;
    }

    @Override
    public String render(ProgressState state, int width) {
      if (gauge.percent(System.nanoTime()).isPresent()) {
        return super.render(state, width);
      }
      String line = state.getTotalElapsed().toSeconds() + " s  " + gauge.stage();
      return (line + " ".repeat(width)).substring(0, width);
    }
  }

  /** Wipes the line. */
  @Override
  public void close() {
    if (bar != null && terminal != null) {
      bar.close();
      terminal.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }
}
