package org.cofactor.work;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadPoolExecutor;
import org.jspecify.annotations.Nullable;

/**
 * A job on an executor, which serves a crew once it starts. If its call ends before that, it is
 * taken off the queue, or else kept for a later call, so that a busy executor's queue does not
 * grow.
 */
final class Recruit implements Runnable {
  /**
   * Jobs that are still queued, and have no crew. One that its executor has dropped is forgotten.
   */
  private static final Map<Executor, Deque<WeakReference<Recruit>>> SPARE = new WeakHashMap<>();

  private @Nullable Crew crew;
  private @Nullable Thread recruiter;
  private boolean started;

  private Recruit() {}

  /** A spare job if there is one, and otherwise a new one, which it queues. */
  static Recruit forCrew(Crew crew, Executor executor) {
    for (Recruit spare = takeSpare(executor); spare != null; spare = takeSpare(executor)) {
      if (spare.assign(crew)) {
        return spare;
      }
    }
    Recruit recruit = new Recruit();
    recruit.assign(crew);
    executor.execute(recruit);
    return recruit;
  }

  private static @Nullable Recruit takeSpare(Executor executor) {
    synchronized (SPARE) {
      Deque<WeakReference<Recruit>> spares = SPARE.get(executor);
      Recruit spare = null;
      while (spare == null && spares != null && !spares.isEmpty()) {
        spare = spares.pop().get();
      }
      return spare;
    }
  }

  private synchronized boolean assign(Crew wanting) {
    crew = started ? null : wanting;
    recruiter = started ? null : Thread.currentThread();
    return !started;
  }

  synchronized boolean isWaiting() {
    return !started;
  }

  /** Lets go of the crew, whose call has ended. */
  void release(Executor executor) {
    synchronized (this) {
      crew = null;
      recruiter = null;
    }
    if (executor instanceof ThreadPoolExecutor pool && pool.remove(this)) {
      return;
    }
    if (isWaiting()) {
      synchronized (SPARE) {
        SPARE.computeIfAbsent(executor, key -> new ArrayDeque<>()).push(new WeakReference<>(this));
      }
    }
  }

  @Override
  public void run() {
    Crew served;
    boolean inline;
    synchronized (this) {
      started = true;
      served = crew;
      // An executor may run its job on the thread that offers it, which has no one to wait for.
      inline = Thread.currentThread().equals(recruiter);
    }
    if (served != null) {
      served.serve(inline);
    }
  }
}
