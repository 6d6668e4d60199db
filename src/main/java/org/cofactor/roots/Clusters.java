package org.cofactor.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cofactor.proof.Separation;
import org.jspecify.annotations.Nullable;

/**
 * Sets of roots of two inputs that patches enclose. They nest, and each root belongs to the
 * smallest set that has it. Roots are numbered through both inputs, the reference's first.
 */
final class Clusters {
  private static final class Cluster {
    final int[] members;
    final List<List<Double>> loops;
    @Nullable Cluster parent;

    /** Of the roots in no smaller cluster: how many are the reference's, and the partner's. */
    int own;

    int others;

    Cluster(int[] members, List<List<Double>> loops) {
      this.members = members;
      this.loops = loops;
    }
  }

  private final int ownCount;
  private final BitSet counted;
  private final Cluster plane;
  private final Cluster[] smallest;
  private final List<Cluster> all = new ArrayList<>();
  private int surplus;

  /** The reference's roots that are already counted in another region are left out. */
  Clusters(int ownCount, int otherCount, BitSet counted) {
    this.ownCount = ownCount;
    this.counted = counted;
    plane = new Cluster(IntStream.range(0, ownCount + otherCount).toArray(), List.of());
    smallest = new Cluster[plane.members.length];
    Arrays.fill(smallest, plane);
    plane.own = ownCount - counted.cardinality();
    plane.others = otherCount;
    surplus = excess(plane);
  }

  private static int excess(Cluster cluster) {
    return Math.max(0, cluster.own - cluster.others);
  }

  /** How many of the reference's roots cannot be common. */
  int surplus() {
    return surplus;
  }

  /** The part of the surplus that lies in no cluster. */
  int surplusOutside() {
    return excess(plane);
  }

  /** Whether the root shares its smallest cluster with a root of the other input. */
  boolean isMixed(int root) {
    return smallest[root].own > 0 && smallest[root].others > 0;
  }

  boolean isEnclosed(int root) {
    return smallest[root] != plane;
  }

  /** Adds a set, unless it is known or cuts across another. */
  void add(int[] members, Supplier<List<List<Double>>> loops) {
    Map<Cluster, Integer> met = new HashMap<>();
    for (int root : members) {
      for (Cluster c = smallest[root]; c != null; c = c.parent) {
        met.merge(c, 1, Integer::sum);
      }
    }
    Cluster parent = plane;
    for (Map.Entry<Cluster, Integer> entry : met.entrySet()) {
      int size = entry.getKey().members.length;
      boolean around = entry.getValue() == members.length;
      if (around == (entry.getValue() == size)) {
        return;
      }
      parent = around && size < parent.members.length ? entry.getKey() : parent;
    }
    Cluster added = new Cluster(members, loops.get());
    added.parent = parent;
    for (Cluster inner : met.keySet()) {
      inner.parent = inner.parent == parent ? added : inner.parent;
    }
    surplus -= excess(parent);
    for (int root : members) {
      if (smallest[root] == parent) {
        smallest[root] = added;
        added.own += root < ownCount && !counted.get(root) ? 1 : 0;
        added.others += root < ownCount ? 0 : 1;
      }
    }
    parent.own -= added.own;
    parent.others -= added.others;
    surplus += excess(parent) + excess(added);
    all.add(added);
  }

  /** The union of the clusters with a surplus. Its roots of the reference become counted. */
  Separation.Region region(int partner, boolean withOutside) {
    Predicate<Cluster> isIn = c -> excess(c) > 0 && (withOutside || c != plane);
    List<List<Double>> loops = new ArrayList<>();
    for (Cluster cluster : all) {
      if (isIn.test(cluster) != isIn.test(Objects.requireNonNull(cluster.parent))) {
        loops.addAll(cluster.loops);
      }
    }
    IntStream.range(0, ownCount).filter(root -> isIn.test(smallest[root])).forEach(counted::set);
    return new Separation.Region(partner, isIn.test(plane), loops);
  }
}
