package org.cofactor.text;

import java.util.function.Supplier;
import org.cofactor.control.LimitException;

/** The limits on what is read. Each is checked before the memory for it is taken. */
public final class Limits {
  /** The highest degree. */
  public static final int DEGREE = 4_000_000;

  /** The most bits in all coefficients of one input, after expansion. */
  public static final long TOTAL_BITS = 1L << 31;

  /** The largest decimal exponent of a number as written. */
  public static final int EXPONENT = 100_000;

  /** The most digits in one number. */
  public static final int DIGITS = 20_000_000;

  /** The most digits in the value of an option. */
  public static final int OPTION_DIGITS = 250_000;

  /** The deepest nesting of brackets, signs and powers. */
  public static final int NESTING = 500;

  /** The most bytes in a file or in a line of a batch. */
  public static final int BYTES = 200_000_000;

  private Limits() {}

  /** Refuses a degree above the limit, after the given words on where it is. */
  public static void requireDegree(double degree, Supplier<String> where) {
    if (degree > DEGREE) {
      throw new LimitException(where.get() + "the degree is above the limit of " + DEGREE);
    }
  }

  static void requireSize(double bits, Supplier<String> where) {
    if (bits > TOTAL_BITS) {
      throw new LimitException(
          where.get() + "the coefficients would pass the limit of 2^31 bits in all");
    }
  }

  static void requireDigits(double digits, int most, Supplier<String> where) {
    if (digits > most) {
      throw new LimitException(
          where.get() + "a number has more than the limit of " + most + " digits");
    }
  }

  /** Checks every number in a text, and returns a bound on their bits, without converting any. */
  static double measureNumbers(String text, Supplier<String> where) {
    double digitsInAll = 0;
    for (int i = 0; i < text.length(); ) {
      int start = i;
      while (i < text.length() && (isDigit(text.charAt(i)) || text.charAt(i) == '.')) {
        i++;
      }
      requireDigits(i - start, DIGITS, where);
      digitsInAll += i - start + (i > start ? digitsOfPower(text, start, i) : 0);
      int marker = i == start ? 0 : exponentMarker(text, i);
      i += i == start ? 1 : marker;
      double exponent = 0;
      for (; marker > 0 && i < text.length() && isDigit(text.charAt(i)); i++) {
        exponent = exponent * 10 + (text.charAt(i) - '0');
      }
      if (exponent > EXPONENT) {
        throw new LimitException(
            where.get()
                + "the exponent of "
                + Source.quote(text.substring(start, i))
                + " is beyond the limit of "
                + EXPONENT);
      }
      digitsInAll += exponent;
    }
    return digitsInAll * Math.log(10) / Math.log(2);
  }

  /** About the digits of a power such as 3^1000 with this base; 0 if no plain exponent follows. */
  private static double digitsOfPower(String text, int from, int to) {
    int at = text.startsWith("^", to) ? to + 1 : text.startsWith("**", to) ? to + 2 : text.length();
    double exponent = 0;
    for (; at < text.length() && isDigit(text.charAt(at)); at++) {
      exponent = exponent * 10 + (text.charAt(at) - '0');
    }
    // The leading digit and the length bound the base from below.
    double base =
        exponent == 0
            ? 0
            : Math.log10(Math.max(1, text.charAt(from) - '0')) + (to - from - 1) / 2.0;
    return Math.min(DIGITS, base * Math.min(exponent, 1e18));
  }

  /** The length of an "e-" or "*^" that is followed by a digit; 0 if there is none. */
  static int exponentMarker(String text, int at) {
    int end =
        at < text.length() && (text.charAt(at) | 0x20) == 'e'
            ? at + 1
            : text.startsWith("*^", at) ? at + 2 : at;
    end += end > at && end < text.length() && "+-−".indexOf(text.charAt(end)) >= 0 ? 1 : 0;
    return end > at && end < text.length() && isDigit(text.charAt(end)) ? end - at : 0;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
