package org.cofactor.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofactor.control.Listener;
import org.junit.jupiter.api.Test;

class WorkTest {
  private static <R> R on(int threads, Executor executor, Supplier<R> computation) {
    return Work.run(threads, executor, null, Listener.NONE, computation);
  }

  /** Runs 6·6·6 nested tasks, and returns how often each ran. */
  private static List<Integer> nested(Runnable leaf) {
    AtomicIntegerArray runs = new AtomicIntegerArray(216);
    Work.parallel(
        6,
        i ->
            Work.parallel(
                6,
                j ->
                    Work.parallel(
                        6,
                        k -> {
                          leaf.run();
                          runs.incrementAndGet(36 * i + 6 * j + k);
                        })));
    return IntStream.range(0, runs.length()).mapToObj(runs::get).toList();
  }

  @Test
  void nestedTasksRunOnceEachOnNoMoreThreadsThanAllowed() throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    try {
      for (int round = 0; round < 10; round++) {
        assertThat(
                on(
                    3,
                    pool,
                    () ->
                        nested(
                            () -> {
                              most.accumulateAndGet(running.incrementAndGet(), Math::max);
                              LockSupport.parkNanos(1);
                              running.decrementAndGet();
                            })))
            .containsOnly(1);
      }
    } finally {
      pool.shutdown();
    }
    assertThat(most).hasValueLessThanOrEqualTo(3);
    assertThat(pool.awaitTermination(1, TimeUnit.MINUTES))
        .as("all threads were given back")
        .isTrue();
  }

  @Test
  void anExecutorMayRefuseIgnoreOrRunInPlace() {
    for (Executor executor :
        List.<Executor>of(
            Runnable::run,
            job -> {},
            job -> {
              throw new RejectedExecutionException();
            })) {
      assertThat(on(4, executor, () -> nested(() -> {}))).containsOnly(1);
    }
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCaller() {
    Thread caller = Thread.currentThread();
    CountDownLatch helped = new CountDownLatch(1);
    Runnable leaf =
        () -> {
          if (!Thread.currentThread().equals(caller)) {
            helped.countDown();
            throw new ArithmeticException("elsewhere");
          }
          while (helped.getCount() > 0) {
            Thread.onSpinWait();
          }
        };
    assertThatThrownBy(() -> on(2, job -> new Thread(job).start(), () -> nested(leaf)))
        .hasMessage("elsewhere");
  }
}
