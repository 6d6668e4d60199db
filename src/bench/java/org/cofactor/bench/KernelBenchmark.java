package org.cofactor.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cofactor.control.Listener;
import org.cofactor.kernel.Convolution;
import org.cofactor.kernel.Factor;
import org.cofactor.kernel.Modulus;
import org.cofactor.kernel.NttPrime;
import org.cofactor.kernel.Rows;
import org.cofactor.work.Work;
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

/** The kernels, on one thread: a product by three transforms, and a step of Euclid's algorithm. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmark {
  /** The transform length. */
  @Param({"1024", "65536"})
  public int length;

  private final Modulus modulus = NttPrime.get(0).modulus();
  private double[][] rows = {};

  /** Draws reduced residues. */
  @Setup
  public void setUp() {
    Random random = new Random(1);
    rows =
        Stream.generate(() -> random.longs(length / 2).mapToDouble(modulus::reduceLong).toArray())
            .limit(3)
            .toArray(double[][]::new);
  }

  /** Multiplies two polynomials of half the length. */
  @Benchmark
  public double[][] product() {
    Convolution plan = new Convolution(1, 1, 1, length / 2, length / 2, 0, length - 1);
    return Work.run(
        1,
        null,
        null,
        Listener.NONE,
        () -> plan.multiply(NttPrime.get(0), Factor.of(rows[0]), Factor.of(rows[1])));
  }

  /** Adds two multiples to a row of half the length. */
  @Benchmark
  public double[] step() {
    Rows.addTwoMultiples(
        rows[2],
        rows[0][0],
        rows[0],
        rows[1][0],
        rows[1],
        0,
        length / 2,
        modulus.p(),
        modulus.inverse());
    return rows[2];
  }
}
