package org.cofactor.text;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofactor.control.BadInputException;
import org.cofactor.field.PrimeField;
import org.cofactor.field.internal.FieldVector;
import org.cofactor.poly.Polynomial;

/** Polynomials modulo 2 as hexadecimal numbers, whose bit k is the coefficient of xᵏ. */
public final class Hexadecimal {
  private static final Pattern FORM =
      Pattern.compile("\\s*+(?:[A-Za-z][\\w ]{0,20}= *)?0[xX](\\p{XDigit}++)\\s*+");

  private Hexadecimal() {}

  /** Empty unless the text is one such number, with at most a {@code name =} before it. */
  public static Optional<Polynomial<Long>> read(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    int count = form.end(1) - form.start(1);
    Limits.requireDegree(4.0 * count - 4, () -> "");
    FieldVector<Long> bits = PrimeField.of(2).vector(4 * count);
    for (int power = 0; power < bits.length(); power++) {
      bits.set(
          power,
          (long) Character.digit(text.charAt(form.end(1) - 1 - power / 4), 16) >> (power % 4));
    }
    return Optional.of(Polynomial.of(bits));
  }

  /** Prints a polynomial over the integers modulo 2. */
  public static String print(Polynomial<?> p) {
    if (!(p.field() instanceof PrimeField<?> field) || !field.modulus().equals(BigInteger.TWO)) {
      throw new BadInputException("only a polynomial modulo 2 has a hexadecimal form");
    }
    StringBuilder text = new StringBuilder("0x");
    for (int first = Math.max(0, p.degree()) / 4 * 4; first >= 0; first -= 4) {
      int digit = 0;
      for (int power = first + 3; power >= first; power--) {
        digit = 2 * digit + ((Number) p.coefficient(power)).intValue();
      }
      text.append(Character.forDigit(digit, 16));
    }
    return text.toString();
  }
}
