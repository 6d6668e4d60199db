package org.cofactor.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cofactor.ApproximateGcd;
import org.cofactor.Cofactor;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Tolerance;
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

/** A well-conditioned noisy pair, with the search, the exact check and the proof. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ApproximateBenchmark {
  /** The degree of both inputs. */
  @Param({"20", "100", "500"})
  public int degree;

  private List<Polynomial<Double>> pair = List.of();

  /** Refuses to time an answer that is not the planted degree, proved. */
  @Setup
  public void setUp() {
    pair = Workloads.noisy(degree);
    if (gcd().degree() != degree / 2 || !gcd().isProvedMaximal()) {
      throw new IllegalStateException("the planted degree was not found and proved");
    }
  }

  /** The default method and norm. */
  @Benchmark
  public ApproximateGcd<Rational> gcd() {
    return Cofactor.approximateGcd(pair.get(0), pair.get(1), Tolerance.scaled(2e-10));
  }
}
