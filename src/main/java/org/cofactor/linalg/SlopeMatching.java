package org.cofactor.linalg;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Pairs off the closest members of two sorted lists. */
final class SlopeMatching {
  private SlopeMatching() {}

  /** Marks the members of the first list that the given number of closest pairs use. */
  static boolean[] closest(double[] own, double[] other, int pairs) {
    // The closest pair left is always adjacent in the merged order.
    int size = own.length + other.length;
    double[] values = new double[size];
    int[] ownIndex = new int[size];
    for (int i = 0, k = 0, at = 0; at < size; at++) {
      boolean takeOwn = k == other.length || (i < own.length && own[i] >= other[k]);
      ownIndex[at] = takeOwn ? i : -1;
      values[at] = takeOwn ? own[i++] : other[k++];
    }
    int[] before = IntStream.range(-1, size - 1).toArray();
    int[] after = IntStream.rangeClosed(1, size).toArray();
    PriorityQueue<int[]> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(pair -> Math.abs(values[pair[0]] - values[pair[1]])));
    for (int at = 0; at + 1 < size; at++) {
      queue.add(new int[] {at, at + 1});
    }
    boolean[] used = new boolean[size];
    boolean[] matched = new boolean[own.length];
    for (int found = 0; found < pairs; ) {
      int[] pair = queue.remove();
      if (used[pair[0]] || used[pair[1]] || (ownIndex[pair[0]] < 0) == (ownIndex[pair[1]] < 0)) {
        continue;
      }
      used[pair[0]] = true;
      used[pair[1]] = true;
      matched[Math.max(ownIndex[pair[0]], ownIndex[pair[1]])] = true;
      found++;
      int left = before[pair[0]];
      int right = after[pair[1]];
      if (left >= 0) {
        after[left] = right;
      }
      if (right < size) {
        before[right] = left;
      }
      if (left >= 0 && right < size) {
        queue.add(new int[] {left, right});
      }
    }
    return matched;
  }
}
