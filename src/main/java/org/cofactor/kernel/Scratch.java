package org.cofactor.kernel;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Matrices of one shape, kept for the next transform, since fresh memory must be zeroed and is
 * cold. The collector may take the kept ones at any time.
 */
final class Scratch {
  private static final int MOST_KEPT = 32;

  private final int height;
  private final int width;

  /** A stack, so that the matrix taken is the one likeliest to be in the cache. */
  private final Deque<SoftReference<double[][]>> kept = new ArrayDeque<>();

  Scratch(int height, int width) {
    this.height = height;
    this.width = width;
  }

  /** Returns a matrix with any contents. */
  double[][] take() {
    SoftReference<double[][]> reference = pop();
    double[][] matrix = reference == null ? null : reference.get();
    if (matrix == null) {
      // Row by row: the two-dimensional "new" is a slow call into the runtime.
      matrix = new double[height][];
      for (int r = 0; r < height; r++) {
        matrix[r] = new double[width];
      }
    }
    return matrix;
  }

  private synchronized @Nullable SoftReference<double[][]> pop() {
    return kept.pollFirst();
  }

  synchronized void giveBack(double[][]... matrices) {
    for (int i = 0; i < matrices.length && kept.size() < MOST_KEPT; i++) {
      kept.addFirst(new SoftReference<>(matrices[i]));
    }
  }
}
