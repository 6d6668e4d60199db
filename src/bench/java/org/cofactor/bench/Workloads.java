package org.cofactor.bench;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofactor.Samples;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;

/** Seeded inputs, and a plain stopwatch for jobs too long for JMH. */
final class Workloads {
  private Workloads() {}

  /** Two polynomials of the given degrees with a random common factor. */
  static List<Polynomial<Rational>> planted(int m, int n, int common, int bits) {
    Random random = new Random(m + 31L * bits);
    Polynomial<Rational> u = Samples.dense(random, common, bits);
    return Stream.of(m, n)
        .map(degree -> u.multiply(Samples.dense(random, degree - common, bits)))
        .toList();
  }

  /** A pair with half its degree in common. */
  static List<Polynomial<Rational>> planted(int degree, int bits) {
    return planted(degree, degree, degree / 2, bits);
  }

  /** Such a pair in doubles, with relative noise of up to 1e-10. */
  static List<Polynomial<Double>> noisy(int degree) {
    Random random = new Random(degree);
    return planted(degree, 30).stream()
        .map(
            p ->
                Polynomial.of(
                    Arrays.stream(p.toDoubleArray())
                        .map(c -> c * (1 + 1e-10 * (2 * random.nextDouble() - 1)))
                        .toArray()))
        .toList();
  }

  /** Such a pair cut off after that many digits. */
  static List<Polynomial<Rational>> precise(int degree, int digits) {
    int bits = (int) (digits / Math.log10(2));
    return planted(degree, bits).stream()
        .map(p -> p.map(p.field(), c -> Rational.of(c.numerator().shiftRight(bits)).scalb(-bits)))
        .toList();
  }

  static double once(Supplier<?> job) {
    long start = System.nanoTime();
    Objects.requireNonNull(job.get());
    return (System.nanoTime() - start) / 1e9;
  }

  /** Repeats for about that long, and returns the best time. */
  static double best(double seconds, Supplier<?> job) {
    double best = Double.POSITIVE_INFINITY;
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    do {
      best = Math.min(best, once(job));
    } while (System.nanoTime() < deadline);
    return best;
  }

  static String time(double seconds) {
    double unit = seconds >= 1 ? 1 : seconds >= 1e-3 ? 1e-3 : 1e-6;
    return new BigDecimal(seconds / unit, new MathContext(2)).toPlainString()
        + (unit == 1 ? " s" : unit == 1e-3 ? " ms" : " µs");
  }

  static void row(Object... cells) {
    new PrintStream(System.out, true, StandardCharsets.UTF_8)
        .println(
            Arrays.stream(cells)
                .map(Object::toString)
                .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
