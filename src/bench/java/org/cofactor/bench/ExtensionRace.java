package org.cofactor.bench;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.Cofactor;
import org.cofactor.field.Field;
import org.cofactor.field.PrimeField;
import org.cofactor.field.RationalField;
import org.cofactor.poly.ExtensionField;
import org.cofactor.poly.Polynomial;

/** The gcd over extension fields at degree 1,000, beside NTL and PARI. */
public final class ExtensionRace {
  private static final int DEGREE = 1_000;

  private ExtensionRace() {}

  /** Prints the table. */
  public static void main(String[] args) throws IOException {
    Workloads.row("field", "Cofactor", "NTL", "PARI", "ratio");
    race("GF(2^8)", PrimeField.of(2), 2, "x^8+x^4+x^3+x+1");
    race("GF(p^2), 30 bits", PrimeField.of(1_000_000_007), 1_000_000_007, "x^2+1");
    race("GF(p^2), 61 bits", PrimeField.of((1L << 61) - 1), (1L << 61) - 1, "x^2+1");
    race("Q(a), a^4 + a + 1 = 0", RationalField.INSTANCE, 0, "x^4+x+1");
  }

  private static <T> void race(String name, Field<T> base, long prime, String modulus)
      throws IOException {
    ExtensionField<T> field = ExtensionField.of(Cofactor.parse(modulus).to(base));
    Random random = new Random(prime);
    int k = field.modulus().degree();
    Supplier<Polynomial<T>> element =
        () ->
            Polynomial.of(
                base,
                Stream.generate(
                        () -> base.from(prime == 0 ? random.nextInt() >> 16 : random.nextLong()))
                    .limit(k)
                    .toList());
    Supplier<Polynomial<Polynomial<T>>> factor =
        () -> Polynomial.of(field, Stream.generate(element).limit(DEGREE / 2 + 1).toList());
    Polynomial<Polynomial<T>> common = factor.get();
    List<Polynomial<Polynomial<T>>> pair =
        Stream.generate(factor).limit(2).map(common::multiply).toList();
    int degree = Cofactor.gcd(pair.get(0), pair.get(1)).degree();
    double ours = Workloads.best(4, () -> Cofactor.gcd(pair.get(0), pair.get(1)));
    String generator = prime == 0 ? "Mod(a, m)" : "ffgen(m * Mod(1, " + prime + "))";
    String script =
        "x; m = subst("
            + modulus
            + ", x, a); t = "
            + generator
            + ";\n"
            + "[f, g] = "
            + pair.stream()
                .map(p -> "Pol([subst(Pol(c, a), a, t) * t^0 | c <- " + p.coefficients() + "])")
                .toList()
            + ";\n"
            + "best = oo; for(i = 1, 5, s = getwalltime(); d = gcd(f, g); best = min(best, getwalltime() - s));\n"
            + "printf(\"PARI %.3f %d\", best / 1000, poldegree(d))\n";
    double pari = Collections.min(Peers.times(Peers.PARI, script, degree).values());
    double ntl = Double.POSITIVE_INFINITY;
    if (prime > 0) {
      String request =
          "extension "
              + prime
              + " "
              + ascending(field.modulus(), Object::toString)
              + pair.stream()
                  .map(p -> ascending(p, c -> ascending(c, Object::toString)))
                  .collect(Collectors.joining());
      ntl = Collections.min(Peers.times(Peers.LIBRARIES, request, degree).values());
    }
    Workloads.row(
        name,
        Workloads.time(ours),
        prime > 0 ? Workloads.time(ntl) : "",
        Workloads.time(pari),
        Peers.ratio(ours, Math.min(ntl, pari)));
  }

  /** NTL's own notation. */
  private static <T> String ascending(Polynomial<T> p, Function<T, String> word) {
    return IntStream.rangeClosed(0, p.degree())
        .mapToObj(p::coefficient)
        .map(word)
        .collect(Collectors.joining(" ", "[", "]"));
  }
}
