package org.cofactor.work;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The other threads of one computation. Waking a thread takes as long as a dozen short transforms,
 * so a member that runs out of tasks looks for more for a moment before it leaves.
 *
 * <p>Whoever opens a group works on it too, and waits only for tasks that have begun, so a busy or
 * closed executor cannot block it.
 */
final class Crew {
  private static final long SPINNING_NANOS = 5_000;
  private static final long PATIENCE_NANOS = 400_000;

  /** Null for the common pool. */
  final @Nullable Executor executor;

  private final int mostMembers;

  /** Those at work, and those that the executor has yet to start. */
  private final AtomicInteger members = new AtomicInteger();

  /** Oldest first, which puts a group before those nested in its tasks. */
  private final Queue<TaskGroup> open = new ConcurrentLinkedQueue<>();

  /** The jobs on the executor that may not have started. */
  private final Queue<Recruit> recruits = new ConcurrentLinkedQueue<>();

  private volatile boolean dismissed;

  Crew(int mostMembers, @Nullable Executor executor) {
    this.mostMembers = mostMembers;
    this.executor = executor;
  }

  boolean isEmpty() {
    return mostMembers == 0;
  }

  /** Returns when all tasks have ended, and rethrows the first failure. */
  void run(TaskGroup group) {
    open.add(group);
    try {
      recruit(group.count() - 1);
    } finally {
      group.drain();
      open.remove(group);
      await(group);
    }
    group.rethrow();
  }

  /** Gives the members back to their executor at once. */
  void dismiss() {
    dismissed = true;
    for (Recruit recruit = recruits.poll(); recruit != null; recruit = recruits.poll()) {
      recruit.release(source());
    }
  }

  private Executor source() {
    return executor == null ? ForkJoinPool.commonPool() : executor;
  }

  private void recruit(int wanted) {
    for (int i = 0; i < wanted && enlist(); i++) {
      recruits.removeIf(recruit -> !recruit.isWaiting());
      try {
        recruits.add(Recruit.forCrew(this, source()));
      } catch (RejectedExecutionException full) {
        members.decrementAndGet();
        return;
      }
    }
  }

  private boolean enlist() {
    return members.get() < mostMembers
        && members.getAndUpdate(count -> Math.min(count + 1, mostMembers)) < mostMembers;
  }

  void serve(boolean inline) {
    do {
      long idleSince = System.nanoTime();
      while (!dismissed && !inline && System.nanoTime() - idleSince < PATIENCE_NANOS) {
        if (helpBelow(-1)) {
          idleSince = System.nanoTime();
        } else {
          pause(idleSince);
        }
      }
      members.decrementAndGet();
      // A group that opened just now counted on this member.
    } while (!inline && unclaimedBelow(-1) != null && enlist());
  }

  private void await(TaskGroup group) {
    long idleSince = System.nanoTime();
    while (!group.isFinished()) {
      // A shallower group's tasks are longer, and would hold up this group's caller.
      if (helpBelow(group.depth())) {
        idleSince = System.nanoTime();
      } else if (System.nanoTime() - idleSince < PATIENCE_NANOS) {
        pause(idleSince);
      } else {
        group.parkUnlessFinished();
      }
    }
  }

  /** The thread that is waited for may be on this core. */
  @SuppressWarnings("ThreadPriorityCheck") // Only the speed depends on the yield.
  private static void pause(long idleSince) {
    if (System.nanoTime() - idleSince < SPINNING_NANOS) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  private boolean helpBelow(int depth) {
    TaskGroup group = unclaimedBelow(depth);
    if (group != null) {
      group.drain();
    }
    return group != null;
  }

  private @Nullable TaskGroup unclaimedBelow(int depth) {
    for (TaskGroup group : open) {
      if (group.depth() > depth && group.hasUnclaimed()) {
        return group;
      }
    }
    return null;
  }
}
