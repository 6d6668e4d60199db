package org.cofactor.control;

/**
 * Watches a computation. Calls come only from the thread that started it, and an exception from one
 * ends it. Stage names and the wording of steps may change between releases.
 */
public interface Listener {
  /** Hears nothing. */
  Listener NONE = new Listener() {};

  /** Whether {@link #step} is wanted. While this is false, no step is put into words. */
  default boolean wantsSteps() {
    return false;
  }

  /**
   * Receives one line of a method's working, written for a student to follow, if {@link
   * #wantsSteps}.
   */
  default void step(String line) {}

  /** Receives the name of the current stage, and how much of it is done, from 0 to 1. */
  default void progress(String stage, double fraction) {}

  /**
   * Receives, again and again, what is being done in a stage whose end is unknown, such as a
   * search. By default that is {@link #progress} with nothing done.
   */
  default void openStage(String description) {
    progress(description, 0);
  }
}
