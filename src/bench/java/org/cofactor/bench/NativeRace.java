package org.cofactor.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofactor.Cofactor;
import org.cofactor.Options;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.field.RationalField;
import org.cofactor.integer.Integers;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.IntegerMethod;

/** Times Cofactor beside FLINT, NTL and GMP on the same input, and checks that all agree. */
public final class NativeRace {
  private static final long TRANSFORM_PRIME = 998_244_353;

  /** What the peers are sent, and the same job for Cofactor. */
  private record Heat(String request, FirstCall.Job job) {}

  private NativeRace() {}

  private static Map<String, Supplier<Heat>> heats() {
    Map<String, Supplier<Heat>> heats = new LinkedHashMap<>();
    for (int degree : new int[] {20, 1_000, 10_000, 100_000}) {
      heats.put(
          "Z, degree " + degree,
          () -> overIntegers(Workloads.planted(degree, degree == 20 ? 16 : 64)));
    }
    heats.put("Z, degree 1000, 2048 bits", () -> overIntegers(Workloads.planted(1_000, 2_048)));
    heats.put("Z/p, degree 100000, 30 bits", () -> modular(100_000, TRANSFORM_PRIME));
    heats.put("Z/p, degree 100000, 60 bits", () -> modular(100_000, (1L << 60) - 93));
    heats.put("Z/p, degree 1000000, 30 bits", () -> modular(1_000_000, TRANSFORM_PRIME));
    heats.put("mod 2^31 - 1, degree 100000", () -> modular(100_000, Integer.MAX_VALUE));
    heats.put("mod 2^255 - 19, degree 10000", () -> large(10_000));
    for (int degree : new int[] {10_000, 1_000_000}) {
      heats.put("mod 2, degree " + degree, () -> moduloTwo(degree));
    }
    heats.put("Bezout over Q, degree 500", () -> bezout(Workloads.planted(500, 32)));
    for (int bits : new int[] {10_000, 1_000_000, 10_000_000}) {
      heats.put("integers, " + bits + " bits", () -> integers(bits));
    }
    heats.put("shape: coprime", () -> overIntegers(Workloads.planted(10_000, 10_000, 0, 64)));
    heats.put(
        "shape: gcd of degree 5", () -> overIntegers(Workloads.planted(10_000, 10_000, 5, 64)));
    heats.put(
        "shape: gcd of degree 9995",
        () -> overIntegers(Workloads.planted(10_000, 10_000, 9_995, 64)));
    heats.put(
        "shape: degrees 100000 and 100",
        () -> overIntegers(Workloads.planted(100_000, 100, 50, 64)));
    heats.put(
        "shape: sparse",
        () ->
            overIntegers(
                Stream.of(
                        "(x^7000 + 3x^11 + 1)(x^3000 - 5x^7 + 2)",
                        "(x^7000 + 3x^11 + 1)(x^2999 + x^1500 - 7)")
                    .map(Cofactor::parse)
                    .toList()));
    heats.put("shape: rational", NativeRace::rational);
    heats.put("shape: degree 4, 100000 bits", () -> overIntegers(Workloads.planted(4, 100_000)));
    heats.put("shape: degree 50, 100000 bits", () -> overIntegers(Workloads.planted(50, 100_000)));
    return heats;
  }

  /** Runs the rows whose names hold any of the arguments, or all. */
  public static void main(String[] args) throws IOException {
    Workloads.row("problem", "first call", "all cores", "one thread", "fastest peer", "ratio");
    for (Map.Entry<String, Supplier<Heat>> entry : heats().entrySet()) {
      if (args.length == 0 || Arrays.stream(args).anyMatch(entry.getKey()::contains)) {
        race(entry.getKey(), entry.getValue().get());
      }
    }
  }

  private static void race(String name, Heat heat) throws IOException {
    double first = FirstCall.seconds(heat.job);
    double ours = Workloads.best(5, () -> heat.job.run(Options.DEFAULT));
    Map.Entry<String, Double> fastest =
        Collections.min(
            Peers.times(Peers.LIBRARIES, heat.request, heat.job.run(Options.DEFAULT)).entrySet(),
            Map.Entry.comparingByValue());
    double theirs = fastest.getValue();
    double single = Workloads.best(2, () -> heat.job.run(Options.DEFAULT.withThreads(1)));
    Workloads.row(
        name,
        Workloads.time(first),
        Workloads.time(ours),
        Workloads.time(single),
        fastest.getKey() + " " + Workloads.time(theirs),
        Peers.ratio(ours, theirs));
  }

  private static <T> String request(String kind, Number modulus, List<Polynomial<T>> pair) {
    StringBuilder text = new StringBuilder(kind + " " + modulus);
    for (Polynomial<T> p : pair) {
      text.append('\n').append(p.degree() + 1);
      IntStream.rangeClosed(0, p.degree())
          .forEach(power -> text.append(' ').append(p.coefficient(power)));
    }
    return text.toString();
  }

  private static Heat overIntegers(List<Polynomial<Rational>> pair) {
    return new Heat(request("gcd", 0, pair), options -> Cofactor.exact(options).gcd(pair).degree());
  }

  /** The peers get the integer multiples, as their own rational types hold them. */
  private static Heat rational() {
    List<Polynomial<Rational>> pair = Workloads.planted(10_000, 64);
    List<Polynomial<Rational>> fractions =
        pair.stream().map(p -> p.scale(Rational.of(1, 3_628_800))).toList();
    return new Heat(
        request("gcd", 0, pair), options -> Cofactor.exact(options).gcd(fractions).degree());
  }

  private static Heat bezout(List<Polynomial<Rational>> pair) {
    return new Heat(
        request("xgcd", 0, pair),
        options -> Cofactor.exact(options).xgcd(pair.get(0), pair.get(1)).degree());
  }

  private static Heat modular(int degree, long prime) {
    return over(PrimeField.of(prime), Workloads.planted(degree, 60));
  }

  private static Heat large(int degree) {
    BigInteger prime = BigInteger.TWO.pow(255).subtract(BigInteger.valueOf(19));
    return over(PrimeField.of(prime), Workloads.planted(degree, 256));
  }

  /** The low bits of {@link Random} repeat, which would shorten the remainder sequence. */
  private static Heat moduloTwo(int degree) {
    SplittableRandom random = new SplittableRandom(degree);
    Supplier<Polynomial<Rational>> factor =
        () ->
            Polynomial.of(
                RationalField.INSTANCE,
                IntStream.rangeClosed(0, degree / 2)
                    .mapToObj(i -> Rational.of(i == 0 ? 1 : random.nextInt(2)))
                    .toList());
    Polynomial<Rational> common = factor.get();
    return over(PrimeField.of(2), Stream.generate(factor).limit(2).map(common::multiply).toList());
  }

  private static <T> Heat over(PrimeField<T> field, List<Polynomial<Rational>> integers) {
    List<Polynomial<T>> pair = integers.stream().map(p -> p.to(field)).toList();
    return new Heat(
        request("gcd", field.modulus(), pair),
        options -> Cofactor.exact(options).gcd(pair).degree());
  }

  private static Heat integers(int bits) {
    Random random = new Random(bits);
    BigInteger common = new BigInteger(bits / 10, random);
    List<BigInteger> pair =
        Stream.generate(() -> Integers.multiply(common, new BigInteger(bits - bits / 10, random)))
            .limit(2)
            .toList();
    String request =
        pair.stream()
            .map(n -> HexFormat.of().formatHex(n.toByteArray()))
            .collect(Collectors.joining(" ", "integers ", ""));
    return new Heat(
        request,
        options -> Cofactor.integers(IntegerMethod.AUTO, options).gcd(pair).gcd().bitLength());
  }
}
