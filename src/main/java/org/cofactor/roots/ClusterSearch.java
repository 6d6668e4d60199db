package org.cofactor.roots;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.budget.Budget;
import org.cofactor.proof.Clearance;
import org.cofactor.work.Work;

/**
 * Encloses the roots of two inputs in patches that are as small as the tolerance allows. A coarse
 * pass settles the roots that stand alone, and finer ones try to split the rest.
 */
final class ClusterSearch {
  /** The cells from a patch's first to the rim of its grid, in each pass. */
  private static final int[] REACHES = {6, 40, 200};

  /** A cell is at least this share of the size of its root, so that its corners are exact. */
  private static final double FINEST = 0x1p-44;

  private static final double COARSEST = Clearance.LARGEST / 0x1p12;

  private final Clearance own;
  private final Clearance other;
  private final Clusters clusters;
  private final Budget budget;
  private final double[] xs;
  private final double[] ys;
  private final double[] movements;

  ClusterSearch(Clearance own, Clearance other, Clusters clusters, Budget budget) {
    this.own = own;
    this.other = other;
    this.clusters = clusters;
    this.budget = budget;
    int n = own.count();
    xs = new double[n + other.count()];
    ys = new double[xs.length];
    movements = new double[xs.length];
    for (int root = 0; root < xs.length; root++) {
      Work.checkpoint();
      Clearance input = root < n ? own : other;
      int j = root < n ? root : root - n;
      xs[root] = input.x(j);
      ys[root] = input.y(j);
      movements[root] = Math.pow(2, input.logMovement(j));
    }
  }

  /** Goes on until that many of the reference's roots are shown not to be common. */
  void run(int wanted) {
    List<Integer> steadiestFirst =
        IntStream.range(0, xs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(root -> movements[root]))
            .toList();
    BitSet paired = new BitSet();
    for (int reach : REACHES) {
      BitSet done = new BitSet();
      for (int root : steadiestFirst) {
        if (clusters.surplus() >= wanted || (reach > REACHES[0] && !budget.isBelow(1))) {
          return;
        }
        Work.checkpoint();
        if (!done.get(root) && !paired.get(root) && clusters.isMixed(root)) {
          enclose(root, reach, done, paired);
        }
      }
    }
  }

  private void enclose(int root, int reach, BitSet done, BitSet paired) {
    int nearest = -1;
    double first = Double.POSITIVE_INFINITY;
    double second = first;
    for (int k = 0; k < xs.length; k++) {
      double dx = xs[k] - xs[root];
      double dy = ys[k] - ys[root];
      double square = dx * dx + dy * dy;
      if (square < second && k != root) {
        second = Math.max(first, square);
        nearest = square < first ? k : nearest;
        first = Math.min(first, square);
      }
    }
    double gap = Math.sqrt(first);
    // Two steady roots that can meet are a common root. Enclosed or not, they add no surplus.
    if (nearest >= 0
        && (nearest < own.count()) != (root < own.count())
        && gap < movements[root] + movements[nearest]
        && Math.sqrt(second) > 16 * (movements[root] + movements[nearest])) {
      paired.set(root);
      paired.set(nearest);
      return;
    }
    double size = Math.hypot(xs[root], ys[root]);
    double finest = Math.max(FINEST * size, 0x1p-190);
    double movement = Math.min(movements[root], Math.max(size, Math.sqrt(second)) / 2);
    double side =
        reach == REACHES[0]
            ? Math.min(8 * movement, gap / 8)
            : Math.min(movement, Math.sqrt(second)) * 4 / reach;
    Patch patch = patch(root, Math.max(side, finest), reach);
    for (int tries = 0; !patch.isClosed() && tries < (reach == REACHES[0] ? 1 : 10); tries++) {
      patch = patch(root, 2 * patch.side, reach);
    }
    int[] members = record(patch);
    // A smaller cell may split what a large one joined.
    while (patch.isClosed()
        && reach > REACHES[0]
        && clusters.isMixed(root)
        && patch.side > 2 * finest
        && patch.size() < reach * reach / 4) {
      patch = patch(root, patch.side / 2, reach);
      members = patch.isClosed() ? record(patch) : members;
    }
    if (reach > REACHES[0] || patch.isClosed()) {
      Arrays.stream(members).forEach(done::set);
    }
  }

  private Patch patch(int root, double side, int reach) {
    double power = Math.scalb(1.0, Math.getExponent(Math.min(side, COARSEST)));
    Patch patch = new Patch(own, other, xs[root], ys[root], power, reach);
    budget.spend(patch.cost() + 8.0 * xs.length);
    return patch;
  }

  /** Returns the roots in a patch, and makes them a cluster if it is closed. */
  private int[] record(Patch patch) {
    int[] members =
        IntStream.range(0, xs.length).filter(k -> patch.contains(xs[k], ys[k])).toArray();
    if (patch.isClosed() && members.length > 0) {
      clusters.add(members, patch::loops);
    }
    return members;
  }
}
