package org.cofactor.work;

import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that threads claim one by one. The caller claims them too, and waits only for
 * tasks that have begun, so a busy or closed executor cannot block it.
 */
final class TaskGroup {
  private static final int SPINS_BEFORE_PARKING = 4_000;

  private final int count;
  private final IntConsumer task;
  private final Work setting;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger claimed = new AtomicInteger();
  private final AtomicInteger finished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  TaskGroup(int count, IntConsumer task, Work setting) {
    this.count = count;
    this.task = task;
    this.setting = setting;
  }

  void run(Executor executor, int otherThreads) {
    for (int i = 0; i < otherThreads; i++) {
      try {
        executor.execute(this::help);
      } catch (RejectedExecutionException full) {
        break;
      }
    }
    setting.enter(this::drain);
    for (long spins = 0; finished.get() < count; spins++) {
      if (spins < SPINS_BEFORE_PARKING) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    if (setting.enter(this::drain)) {
      LockSupport.unpark(caller);
    }
  }

  /** Returns whether this thread finished the last task. */
  private boolean drain() {
    boolean last = false;
    for (int i = claimed.getAndIncrement(); i < count; i = claimed.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          task.accept(i);
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      }
      last = finished.incrementAndGet() == count;
    }
    return last;
  }
}
