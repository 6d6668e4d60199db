package org.cofactor.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cofactor.control.LimitException;
import org.jspecify.annotations.Nullable;

/** A prime below 2⁴⁹ with roots of unity of a high power-of-two order. */
public final class NttPrime {
  /** Each prime of the sequence exceeds 2 to this power. */
  public static final int BITS = Residues.MODULUS_BITS - 1;

  private static final int SEQUENCE_ORDER = 26;
  private static final long[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

  /** Replaced, never changed. */
  private static volatile NttPrime[] sequence = {};

  private final Modulus modulus;
  private final int order;
  private final AtomicReferenceArray<@Nullable Ntt> transforms;

  private NttPrime(long p) {
    modulus = Modulus.of(p);
    order = Math.min(SEQUENCE_ORDER, Long.numberOfTrailingZeros(p - 1));
    transforms = new AtomicReferenceArray<>(2 * order + 2);
  }

  /** Wraps a prime. It serves transforms as long as the power of two that divides p − 1. */
  public static NttPrime of(long prime) {
    return new NttPrime(prime);
  }

  /** Member {@code index} of the fixed, descending sequence of primes k·2²⁶ + 1 below 2⁴⁹. */
  public static NttPrime get(int index) {
    NttPrime[] known = sequence;
    return index < known.length ? known[index] : extend(index + 1)[index];
  }

  /** The members [from, to) of the sequence. */
  public static List<NttPrime> range(int from, int to) {
    NttPrime[] known = sequence;
    return Arrays.asList(Arrays.copyOfRange(to <= known.length ? known : extend(to), from, to));
  }

  private static synchronized NttPrime[] extend(int count) {
    NttPrime[] known = sequence;
    if (count <= known.length) {
      return known;
    }
    NttPrime[] longer = Arrays.copyOf(known, Math.max(count, known.length + known.length / 8));
    long candidate = known.length == 0 ? (2L << BITS) + 1 : known[known.length - 1].modulus.value();
    for (int i = known.length; i < longer.length; i++) {
      do {
        candidate -= 1L << SEQUENCE_ORDER;
      } while (!isPrime(candidate));
      if (candidate >> BITS == 0) {
        throw new LimitException("the answer needs numbers of over " + (long) i * BITS + " bits");
      }
      longer[i] = new NttPrime(candidate);
    }
    sequence = longer;
    return longer;
  }

  /** Miller–Rabin; these witnesses decide every odd n from 29 to 3·10¹⁸. */
  private static boolean isPrime(long n) {
    Modulus modulus = Modulus.of(n);
    int twos = Long.numberOfTrailingZeros(n - 1);
    for (long witness : WITNESSES) {
      double x = modulus.pow((double) witness, (n - 1) >> twos);
      boolean passed = Math.abs(x) == 1;
      for (int i = 1; i < twos && !passed; i++) {
        x = modulus.multiply(x, x);
        passed = x == -1;
      }
      if (!passed) {
        return false;
      }
    }
    return true;
  }

  /** The arithmetic modulo this prime. */
  public Modulus modulus() {
    return modulus;
  }

  /** The binary logarithm of the longest transform. */
  public int order() {
    return order;
  }

  /** A primitive root of unity of order 2<sup>log</sup>; each is the square of the next. */
  public double rootOfUnity(int log) {
    long p = modulus.value();
    double nonResidue = 2;
    while (modulus.canonical(modulus.pow(nonResidue, (p - 1) / 2)) == 1) {
      nonResidue++;
    }
    return modulus.pow(nonResidue, (p - 1) >> log);
  }

  Ntt transform(Layout layout) {
    Ntt ntt = transforms.get(layout.index);
    if (ntt == null) {
      ntt = new Ntt(modulus, layout, rootOfUnity(layout.log));
      transforms.set(layout.index, ntt);
    }
    return ntt;
  }
}
