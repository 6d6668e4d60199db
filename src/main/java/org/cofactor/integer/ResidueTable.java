package org.cofactor.integer;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofactor.work.Work;

/** Traces residue sums in the layout of the paper's Tables 3 to 5: a column for each bit. */
final class ResidueTable {
  private final boolean tracing = Work.tracing();
  private final int columns;
  private final int width;
  private int row;

  ResidueTable(BigInteger largest) {
    columns = largest.bitLength();
    width = tracing ? largest.toString().length() : 0;
  }

  /** The row of the powers of two themselves. */
  void heading() {
    print("", columns, i -> BigInteger.ONE.shiftLeft(i));
  }

  /** The row of a number's bits. */
  void bits(BigInteger a) {
    print(
        tracing ? a.toString() : "",
        a.bitLength(),
        i -> a.testBit(i) ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** The row of 2ⁱ mod m, as far as a has bits. */
  void residues(BigInteger m, BigInteger a) {
    print(tracing ? "2^i mod " + m : "", a.bitLength(), i -> residue(i, m));
  }

  /** The line that adds up the entries under a's set bits. */
  void sum(BigInteger a, BigInteger m, BigInteger result) {
    Work.trace(
        () -> {
          String terms =
              IntStream.iterate(a.bitLength() - 1, i -> i >= 0, i -> i - 1)
                  .filter(a::testBit)
                  .mapToObj(i -> residue(i, m).toString())
                  .collect(Collectors.joining("+"));
          return "      " + a + " mod " + m + " = (" + terms + ") mod " + m + " = " + result;
        });
  }

  private static BigInteger residue(int i, BigInteger m) {
    return ResidueSums.remainder(BigInteger.ONE.shiftLeft(i), m);
  }

  private void print(String label, int filled, IntFunction<BigInteger> cell) {
    if (tracing) {
      StringBuilder line =
          new StringBuilder(pad(Integer.toString(++row), 3))
              .append("  ")
              .append(label)
              .append(" ".repeat(Math.max(0, width + 9 - label.length())));
      for (int i = columns - 1; i >= 0; i--) {
        line.append(pad(i < filled ? cell.apply(i).toString() : "", width + 1));
      }
      Work.trace(line::toString);
    }
  }

  private static String pad(String text, int length) {
    return " ".repeat(Math.max(0, length - text.length())) + text;
  }
}
