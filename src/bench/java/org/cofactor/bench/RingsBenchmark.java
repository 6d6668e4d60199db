package org.cofactor.bench;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.cofactor.Cofactor;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The gcd over Z beside Rings, with 16-bit factors. Only Cofactor's answer includes the cofactors.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class RingsBenchmark {
  /** The degree of both inputs. */
  @Param({"20", "1000"})
  public int degree;

  private List<Polynomial<Rational>> pair = List.of();
  private List<UnivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> converted = List.of();

  /** Gives both libraries the same pair. */
  @Setup
  public void setUp() {
    pair = Workloads.planted(degree, 16);
    converted =
        pair.stream()
            .map(
                p ->
                    UnivariatePolynomial.create(
                        Rings.Z,
                        IntStream.rangeClosed(0, degree)
                            .mapToLong(i -> p.coefficient(i).numerator().longValueExact())
                            .toArray()))
            .toList();
  }

  /** Cofactor. */
  @Benchmark
  public int cofactor() {
    return Cofactor.gcd(pair.get(0), pair.get(1)).degree();
  }

  /** Rings. */
  @Benchmark
  public int rings() {
    return UnivariateGCD.PolynomialGCD(converted.get(0), converted.get(1)).degree();
  }
}
