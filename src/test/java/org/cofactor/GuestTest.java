package org.cofactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apfloat.Apfloat;
import org.cofactor.field.ApfloatField;
import org.cofactor.field.Complex;
import org.cofactor.field.Conversions;
import org.cofactor.field.PrimeField;
import org.cofactor.field.Rational;
import org.cofactor.poly.Polynomial;
import org.cofactor.problem.Method;
import org.cofactor.problem.Profile;
import org.cofactor.problem.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library inside someone else's JVM. */
class GuestTest {
  /** Run in a JVM of its own, where Apfloat is not yet initialised. */
  static final class FirstUse {
    private FirstUse() {}

    public static void main(String[] args) {
      Thread.currentThread().interrupt();
      Object value =
          args[0].equals("field")
              ? ApfloatField.of(500).sqrt(ApfloatField.of(500).from(Rational.of(144)))
              : Conversions.toApcomplex(Complex.of(Rational.of(12)));
      System.out.println(
          Thread.interrupted()
              + " "
              + value.toString().substring(0, 1)
              + " "
              + new Apfloat("1.5").add(Apfloat.ONE));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"field", "conversion"})
  void anInterruptedFirstUseLeavesApfloatAliveAndKeepsTheFlag(String use) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                FirstUse.class.getName(),
                use)
            .redirectErrorStream(true)
            .start();
    assertThat(new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo("true 1 2.5");
    assertThat(jvm.waitFor()).isZero();
  }

  @Test
  void apfloatValuesAreDecimal() {
    assertThat(ApfloatField.of(20).from(Rational.of(51, 4)).toString(true)).isEqualTo("12.75");
  }

  @Test
  void jobsDoNotPileUpOnABusyExecutor() throws InterruptedException {
    Polynomial<Rational> p = Samples.dense(new Random(1), 3_000, 100);
    CountDownLatch released = new CountDownLatch(1);
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    List<Runnable> queue = new ArrayList<>();
    Executor other = queue::add;
    try {
      Future<Boolean> blocker = pool.submit(() -> released.await(1, TimeUnit.HOURS));
      for (int call = 0; call < 10; call++) {
        for (Executor executor : List.of(pool, other)) {
          assertThat(
                  Options.DEFAULT
                      .withThreads(3)
                      .withExecutor(executor)
                      .call(() -> p.multiply(p))
                      .degree())
              .isEqualTo(6_000);
        }
      }
      assertThat(blocker).isNotDone();
      assertThat(pool.getQueue()).isEmpty();
      assertThat(queue).hasSizeBetween(1, 2);
    } finally {
      released.countDown();
      pool.shutdown();
    }
    assertThat(pool.awaitTermination(1, TimeUnit.HOURS)).isTrue();
  }

  /** Writes a value with one object inside it replaced, and reads that back. */
  private static Object tampered(Object value, Object part, Object replacement) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            return object.equals(part) ? replacement : object;
          }
        }) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static Stream<Arguments> tamperings() {
    BigInteger seven = BigInteger.valueOf(7);
    Certificate certificate =
        Cofactor.approximateGcd(Samples.PAPER_F, Samples.PAPER_G, Tolerance.scaled(0.00123))
            .certificate();
    return Stream.of(
        Arguments.of(Rational.of(3, 7), seven, BigInteger.ZERO),
        Arguments.of(PrimeField.of(seven), seven, BigInteger.TEN),
        Arguments.of(
            Profile.named("quad"), Profile.Arithmetic.BIGDECIMAL, Profile.Arithmetic.DOUBLE),
        Arguments.of(Options.DEFAULT.withMethod(Method.SVD), Method.SVD, null),
        Arguments.of(Tolerance.scaled(7), Rational.of(7), Rational.of(-7)),
        Arguments.of(certificate, certificate.tolerance().orElseThrow(), Rational.ZERO));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tamperings")
  void aDeserialisedValueIsRefusedLikeAConstructedOne(Object value, Object part, Object replacement)
      throws Exception {
    assertThat(RoundTrip.of(value)).isEqualTo(value);
    assertThatThrownBy(() -> tampered(value, part, replacement))
        .isInstanceOf(InvalidObjectException.class);
  }

  @Test
  void aDeserialisedValueIsInNormalForm() throws Exception {
    assertThat(tampered(Rational.of(3, 7), BigInteger.valueOf(7), BigInteger.valueOf(-6)))
        .isEqualTo(Rational.of(-1, 2));
    assertThat(tampered(Polynomial.of(7, 1, 2), Rational.of(7), Rational.ZERO))
        .isEqualTo(Polynomial.of(1, 2));
  }
}
