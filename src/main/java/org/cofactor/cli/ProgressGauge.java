package org.cofactor.cli;

import java.util.OptionalInt;

/**
 * Decides whether progress can be shown as a percentage. That is only so while one stage advances
 * steadily: once it restarts, stalls, nears its end or gives way to another, the end is unknown,
 * and stays so.
 */
final class ProgressGauge {
  private static final int HIGHEST_SHOWN = 98;
  private static final long LONGEST_STALL_NANOS = 3_000_000_000L;

  private String stage = "";
  private int percent = -1;
  private long advancedAt;
  private boolean open;

  synchronized void report(String name, double fraction, long now) {
    int reached = (int) (100 * fraction);
    open |= reached < percent || reached > HIGHEST_SHOWN || (percent >= 0 && !name.equals(stage));
    advancedAt = reached == percent ? advancedAt : now;
    percent = reached;
    stage = name;
  }

  synchronized void reportOpen(String description) {
    open = true;
    stage = description;
  }

  synchronized String stage() {
    return stage;
  }

  /** The percentage to show at a time; nothing if the end is unknown. */
  synchronized OptionalInt percent(long now) {
    open |= now - advancedAt > LONGEST_STALL_NANOS;
    return open ? OptionalInt.empty() : OptionalInt.of(percent);
  }
}
