package org.cofactor.work;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that threads claim one by one. After a failure the rest are skipped. */
final class TaskGroup {
  private final int count;
  private final IntConsumer task;
  private final Work setting;
  private final AtomicInteger claimed = new AtomicInteger();
  private final AtomicInteger finished = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile @Nullable Thread sleeper;

  TaskGroup(int count, IntConsumer task, Work setting) {
    this.count = count;
    this.task = task;
    this.setting = setting;
  }

  int count() {
    return count;
  }

  /** How many groups this one is nested in, itself included. */
  int depth() {
    return setting.depth;
  }

  boolean hasUnclaimed() {
    return claimed.get() < count;
  }

  boolean isFinished() {
    return finished.get() == count;
  }

  /** Runs tasks until none is left to claim. */
  void drain() {
    if (setting.enter(this::runTasks)) {
      LockSupport.unpark(sleeper);
    }
  }

  /** For the thread that opened the group. It may wake early. */
  void parkUnlessFinished() {
    sleeper = Thread.currentThread();
    if (!isFinished()) {
      LockSupport.park(this);
    }
  }

  void rethrow() {
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Returns whether this thread finished the last task. */
  private boolean runTasks() {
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
