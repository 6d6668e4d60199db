package org.cofactor;

import java.util.List;
import org.cofactor.control.Listener;

/** Listeners for tests. */
public final class Traces {
  private Traces() {}

  /** Collects the steps. */
  public static Listener into(List<String> lines) {
    return new Listener() {
      @Override
      public boolean wantsSteps() {
        return true;
      }

      @Override
      public void step(String line) {
        lines.add(line);
      }
    };
  }
}
