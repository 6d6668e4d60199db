package org.cofactor.field.internal;

import java.util.List;
import org.cofactor.field.FieldVector;

/** Measures lists of vectors. */
public final class Lengths {
  private Lengths() {}

  /** The length of the longest vector; 0 if there is none. */
  public static <T> int longest(List<FieldVector<T>> vectors) {
    int longest = 0;
    for (int i = 0; i < vectors.size(); i++) {
      longest = Math.max(longest, vectors.get(i).length());
    }
    return longest;
  }
}
