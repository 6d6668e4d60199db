package org.cofactor.exact;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cofactor.control.BadInputException;
import org.cofactor.field.Field;
import org.cofactor.field.NumericField;
import org.cofactor.field.PrimeField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;

/** Yun's square-free decomposition, with p-th roots taken in characteristic p. */
public final class Yun {
  private Yun() {}

  /**
   * Returns, for each multiplicity that occurs in a nonzero f, the monic product of its factors.
   */
  public static <T> NavigableMap<Integer, Polynomial<T>> factors(Polynomial<T> f) {
    NavigableMap<Integer, Polynomial<T>> factors = new TreeMap<>();
    if (FiniteFields.ground(f.field()) instanceof PrimeField<?> prime
        && prime.modulus().compareTo(BigInteger.valueOf(f.degree())) <= 0) {
      inSmallCharacteristic(f.monic(), prime.modulus().intValue(), 1, factors);
      return factors;
    }
    requireLargeCharacteristic(f.field(), f.degree());
    List<Polynomial<T>> rest = gcd(f, f.derivative()).cofactors();
    for (int multiplicity = 1; rest.get(0).degree() > 0; multiplicity++) {
      ExactGcd<T> next = gcd(rest.get(0), rest.get(1).subtract(rest.get(0).derivative()));
      if (next.gcd().degree() > 0) {
        factors.put(multiplicity, next.gcd());
      }
      rest = next.cofactors();
    }
    return factors;
  }

  /** The p-th roots of another field's elements are out of reach. */
  public static <T> void requireLargeCharacteristic(Field<T> field, int degree) {
    if (FiniteFields.ground(field) instanceof PrimeField
        || FiniteFields.ground(field) instanceof NumericField) {
      return;
    }
    T multiple = field.one();
    for (int k = 2; k <= degree; k++) {
      multiple = field.add(multiple, field.one());
      if (field.isZero(multiple)) {
        throw new BadInputException(
            "in characteristic "
                + k
                + ", square-free parts of degree "
                + degree
                + " need a PrimeField or an extension of one");
      }
    }
  }

  /** Musser's form: it leaves the factors whose multiplicity p divides, as a p-th power. */
  private static <T> void inSmallCharacteristic(
      Polynomial<T> f, int p, int scale, Map<Integer, Polynomial<T>> factors) {
    ExactGcd<T> first = gcd(f, f.derivative());
    Polynomial<T> repeated = first.gcd();
    Polynomial<T> distinct = first.cofactors().get(0);
    for (int multiplicity = 1; distinct.degree() > 0; multiplicity++) {
      ExactGcd<T> next = gcd(distinct, repeated);
      if (next.cofactors().get(0).degree() > 0) {
        factors.put(multiplicity * scale, next.cofactors().get(0).monic());
      }
      distinct = next.gcd();
      repeated = next.cofactors().get(1);
    }
    if (repeated.degree() > 0) {
      FiniteFields.requireIrreducible(f.field());
      FieldVector<T> root = f.field().vector(repeated.degree() / p + 1);
      for (int i = 0; i < root.length(); i++) {
        root.set(i, FiniteFields.characteristicRoot(f.field(), repeated.coefficient(i * p)));
      }
      inSmallCharacteristic(Polynomial.of(root), p, scale * p, factors);
    }
  }

  private static <T> ExactGcd<T> gcd(Polynomial<T> f, Polynomial<T> g) {
    return ExactGcd.of(List.of(f, g), Method.AUTO, true);
  }
}
