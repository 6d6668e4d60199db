package org.cofactor.cli;

import java.io.PrintStream;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cofactor.control.Listener;
import org.jspecify.annotations.Nullable;

/** Hands on a method's steps, and shows a progress bar once the work has taken two seconds. */
final class Watcher implements Listener, AutoCloseable {
  private static final long QUIET_NANOS = 2_000_000_000L;
  private static final int WIDTH = 72;
  private static final int TICKS = 100;

  private final @Nullable Consumer<String> steps;
  private final @Nullable PrintStream terminal;
  private final long started = System.nanoTime();
  private @Nullable ProgressBar bar;

  /** Either may be absent. */
  Watcher(@Nullable Consumer<String> steps, @Nullable PrintStream terminal) {
    this.steps = steps;
    this.terminal = terminal;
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
    PrintStream out = terminal;
    if (out == null || System.nanoTime() - started < QUIET_NANOS) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(TICKS)
              .setStyle(ProgressBarStyle.ASCII)
              .hideEta()
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(text -> out.print("\r" + text), WIDTH))
              .build();
    }
    bar.stepTo(Math.round(fraction * TICKS)).setExtraMessage(stage);
  }

  /** Wipes the bar. */
  @Override
  public void close() {
    if (bar != null && terminal != null) {
      bar.close();
      terminal.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }
}
