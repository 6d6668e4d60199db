package org.cofactor.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cofactor.exact.FiniteFields;
import org.cofactor.exact.Yun;
import org.cofactor.field.Field;
import org.cofactor.problem.MultivariateMethod;

/**
 * Musser's square-free decomposition, with all partial derivatives, and p-th roots in
 * characteristic p.
 */
public final class SparseSquareFree {
  private SparseSquareFree() {}

  /** For each multiplicity that occurs in a nonzero f, the monic product of its factors. */
  public static <T> NavigableMap<Integer, Sparse<T>> factors(Sparse<T> f) {
    Yun.requireLargeCharacteristic(f.field(), Arrays.stream(f.degrees()).max().orElse(0));
    NavigableMap<Integer, Sparse<T>> factors = new TreeMap<>();
    int[] lowest = f.lowest();
    for (int j = 0; j < lowest.length; j++) {
      int[] alone = new int[lowest.length];
      alone[j] = 1;
      if (lowest[j] > 0) {
        factors.merge(
            lowest[j], Sparse.monomial(f.field(), f.field().one(), alone), Sparse::multiply);
      }
    }
    collect(f.withoutMonomial(), 1, factors);
    return factors;
  }

  private static <T> void collect(Sparse<T> f, int scale, Map<Integer, Sparse<T>> factors) {
    List<Sparse<T>> all = new ArrayList<>(List.of(f));
    IntStream.range(0, f.variables()).mapToObj(f::derivative).forEach(all::add);
    Factored<T> first = SparseGcd.of(all, MultivariateMethod.AUTO, false);
    Sparse<T> repeated = first.gcd();
    Sparse<T> distinct = first.cofactors().get(0);
    for (int multiplicity = 1; !distinct.isConstant(); multiplicity++) {
      Factored<T> next = SparseGcd.of(List.of(distinct, repeated), MultivariateMethod.AUTO, false);
      if (!next.cofactors().get(0).isConstant()) {
        factors.merge(multiplicity * scale, next.cofactors().get(0).monic(), Sparse::multiply);
      }
      distinct = next.gcd();
      repeated = next.cofactors().get(1);
    }
    if (!repeated.isConstant()) {
      Field<T> field = f.field();
      int p = FiniteFields.order(FiniteFields.ground(field)).orElseThrow().intValueExact();
      collect(
          repeated
              .mapPowers((j, power) -> power / p)
              .map(field, c -> FiniteFields.characteristicRoot(field, c)),
          scale * p,
          factors);
    }
  }
}
