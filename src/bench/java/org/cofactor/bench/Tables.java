package org.cofactor.bench;

import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cofactor.ApproximateGcd;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.control.LimitException;
import org.cofactor.control.Listener;
import org.cofactor.euclid.RemainderMethod;
import org.cofactor.euclid.Steps;
import org.cofactor.field.ApfloatField;
import org.cofactor.field.BigDecimalField;
import org.cofactor.field.Field;
import org.cofactor.field.Rational;
import org.cofactor.field.internal.BinaryField;
import org.cofactor.poly.Polynomial;
import org.cofactor.precision.PrecisionSchedule;
import org.cofactor.problem.IntegerMethod;
import org.cofactor.problem.Method;
import org.cofactor.problem.Norm;
import org.cofactor.problem.Tolerance;

/** Prints the tables of the manual that need no native library. */
public final class Tables {
  private Tables() {}

  /** Takes the table's name: integers, fields, noisy or precise. */
  public static void main(String[] args) {
    switch (args.length == 1 ? args[0] : "") {
      case "integers" -> integers();
      case "fields" -> fields();
      case "noisy" -> noisy();
      case "precise" -> precise();
      default ->
          throw new IllegalArgumentException("the tables are integers, fields, noisy and precise");
    }
  }

  /** The mean time of a pair, over many seeded pairs where they are small. */
  private static void integers() {
    Workloads.row(
        Stream.concat(
                Stream.of("bits", "BigInteger.gcd", "Cofactor.gcd"),
                Arrays.stream(IntegerMethod.values()).skip(1))
            .toArray());
    for (int bits : new int[] {16, 32, 42, 48, 64, 128, 1_000, 10_000, 100_000, 1_000_000}) {
      Random random = new Random(bits);
      List<List<BigInteger>> pairs =
          Stream.generate(() -> List.of(new BigInteger(bits, random), new BigInteger(bits, random)))
              .limit(bits <= 128 ? 100 : 1)
              .toList();
      Function<Function<List<BigInteger>, ?>, String> time =
          gcd ->
              Workloads.time(
                  Workloads.best(0.6, () -> pairs.stream().map(gcd).toList()) / pairs.size());
      List<Object> row =
          new ArrayList<>(
              List.of(
                  bits,
                  time.apply(pair -> pair.get(0).gcd(pair.get(1))),
                  time.apply(pair -> Cofactor.gcd(pair.get(0), pair.get(1)))));
      for (IntegerMethod method : EnumSet.complementOf(EnumSet.of(IntegerMethod.AUTO))) {
        try {
          row.add(
              method == IntegerMethod.EUCLID && bits > 100_000
                  ? ""
                  : time.apply(Cofactor.integers(method, Options.DEFAULT)::gcd));
        } catch (LimitException outOfReach) {
          row.add("refused");
        }
      }
      Workloads.row(row.toArray());
    }
  }

  /** Euclid's method on degree 60, which is all scalar arithmetic. */
  private static void fields() {
    Workloads.row("digits", "binary", "bigdecimal", "apfloat");
    for (int digits : new int[] {30, 100, 1_000, 10_000}) {
      List<Polynomial<Rational>> pair = Workloads.precise(60, digits);
      List<Object> row = new ArrayList<>(List.of(digits));
      for (Field<?> field :
          List.<Field<?>>of(
              PrecisionSchedule.binary(digits, true),
              BigDecimalField.of(digits),
              ApfloatField.of(digits))) {
        row.add(Workloads.time(Workloads.best(2, remainders(Method.EUCLID, field, pair))));
      }
      Workloads.row(row.toArray());
    }
  }

  /** One run of a remainder method down to the planted degree. */
  private static <T> Supplier<?> remainders(
      Method method, Field<T> field, List<Polynomial<Rational>> pair) {
    Polynomial<T> f = pair.get(0).to(field);
    Polynomial<T> g = pair.get(1).to(field);
    return () ->
        RemainderMethod.named(method, field)
            .orElseThrow()
            .reduce(f, g, f.degree() / 2, false, new Steps<>(field));
  }

  private static void noisy() {
    Workloads.row("degree", "time", "live heap");
    for (int degree : new int[] {1_000, 10_000, 100_000, 1_000_000}) {
      List<Polynomial<Double>> pair = Workloads.noisy(degree);
      Workloads.row(
          Stream.concat(Stream.of(degree), measure(Method.LATTICE, pair, Tolerance.relative(2e-10)))
              .toArray());
    }
  }

  private static void precise() {
    List<Method> methods =
        List.of(Method.DUAL_PRS, Method.DUAL_HALF_GCD, Method.EUCLID, Method.HALF_GCD);
    Workloads.row(
        Stream.of(
                Stream.of("degree and digits"),
                methods.stream(),
                Stream.of("all of dual-half-gcd", "live heap", "all of auto", "live heap"))
            .flatMap(cells -> cells)
            .toArray());
    for (int degree : new int[] {60, 125, 250, 500, 1_000}) {
      List<Polynomial<Rational>> pair = Workloads.precise(degree, degree);
      Tolerance tolerance = new Tolerance(Rational.of(10).pow(-degree / 4), Norm.RELATIVE);
      Stream<String> runs =
          methods.stream()
              .map(
                  method ->
                      Workloads.time(
                          Workloads.best(
                              1, remainders(method, BinaryField.ofDigits(degree), pair))));
      Workloads.row(
          Stream.of(
                  Stream.of(degree),
                  runs,
                  measure(Method.DUAL_HALF_GCD, pair, tolerance),
                  measure(Method.AUTO, pair, tolerance))
              .flatMap(cells -> cells)
              .toArray());
    }
  }

  /**
   * The time of a whole answer, and the most heap that was in use after any collection during it.
   */
  private static Stream<String> measure(
      Method method, List<? extends Polynomial<?>> pair, Tolerance tolerance) {
    HeapWatch heap = new HeapWatch();
    Function<Listener, ApproximateGcd<Rational>> job =
        listener ->
            Cofactor.approximate(Options.DEFAULT.withMethod(method).withListener(listener))
                .gcd(pair, tolerance);
    if (job.apply(heap).degree() != pair.get(0).degree() / 2) {
      return Stream.of("misses", "");
    }
    return Stream.of(
        Workloads.time(Workloads.best(2, () -> job.apply(Listener.NONE))),
        (heap.peak >> 20) + " MiB");
  }

  /** Collects and looks at the heap whenever the stage changes, and every few seconds. */
  private static final class HeapWatch implements Listener {
    private String lastStage = "";
    private long lastLook;
    private long peak;

    @Override
    public void progress(String stage, double fraction) {
      if (!stage.equals(lastStage) || System.nanoTime() - lastLook > 3e9) {
        ManagementFactory.getMemoryMXBean().gc();
        peak = Math.max(peak, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        lastStage = stage;
        lastLook = System.nanoTime();
      }
    }
  }
}
