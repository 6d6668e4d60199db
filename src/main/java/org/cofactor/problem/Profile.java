package org.cofactor.problem;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeSet;
import java.util.function.Function;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;

/**
 * The field that a floating computation runs in, and how far and how fast it climbs to more digits.
 *
 * @param name what answers and tables call it
 * @param arithmetic the kind of field
 * @param digits the decimal digits of the first run, unless a climbing profile sees that the
 *     tolerance needs more
 * @param maxDigits the ceiling; equal to {@code digits} for a single run
 * @param growth the factor by which the digits grow between runs
 */
public record Profile(String name, Arithmetic arithmetic, int digits, int maxDigits, double growth)
    implements Serializable {
  /** The names of the built-in profiles. */
  public static final List<String> NAMES =
      List.of("exact", "double", "quad", "digits-100", "digits-1000", "adaptive");

  /** The most digits that a profile may ask for. */
  public static final int MOST_DIGITS = 1_000_000;

  private static final List<String> KEYS =
      List.of("format", "field", "digits", "max-digits", "growth");
  private static final int DOUBLE_DIGITS = 16;

  /** The kinds of field. */
  public enum Arithmetic {
    /** Rationals: only a divisor at distance zero is found. */
    EXACT,
    /** IEEE doubles, with 16 digits. */
    DOUBLE,
    /**
     * The fastest binary numbers with the digits and the range: double, double-double or longer.
     */
    BINARY,
    /** {@link java.math.BigDecimal}. */
    BIGDECIMAL,
    /** Apfloat. */
    APFLOAT;

    /** The name in a profile file. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Refuses values that are out of range. */
  public Profile {
    if (digits < 1 || maxDigits < digits) {
      throw new BadInputException(
          "profile " + name + ": digits must be at least 1, and max-digits at least as many");
    }
    if (maxDigits > MOST_DIGITS) {
      throw new LimitException("profile " + name + ": the limit is " + MOST_DIGITS + " digits");
    }
    if (!(growth >= 1.1 && growth <= 100)) {
      throw new BadInputException("profile " + name + ": growth must be from 1.1 to 100");
    }
    if (arithmetic == Arithmetic.DOUBLE && (digits != DOUBLE_DIGITS || maxDigits != digits)) {
      throw new BadInputException(
          "profile "
              + name
              + ": the field double has 16 digits; to climb from it, use field = binary");
    }
  }

  /** Returns the built-in profile with one of the {@link #NAMES}. */
  public static Profile named(String name) {
    if (!NAMES.contains(name)) {
      throw new BadInputException(
          "there is no profile '" + name + "'; the built-in ones are " + String.join(", ", NAMES));
    }
    try (InputStream file =
        Profile.class.getResourceAsStream("/org/cofactor/profiles/" + name + ".properties")) {
      return parse(
          name, new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  /** Returns the profile of a single run with at least that many digits. */
  public static Profile ofDigits(int digits) {
    return new Profile("digits-" + digits, Arithmetic.BINARY, digits, digits, 2);
  }

  /** Reads the text of a {@code .properties} file. */
  public static Profile parse(String name, String text) {
    Properties values = new Properties();
    try {
      values.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException malformed) {
      throw new BadInputException("profile " + name + " has a malformed \\u escape");
    }
    for (String key : new TreeSet<>(values.stringPropertyNames())) {
      if (!KEYS.contains(key)) {
        throw new BadInputException(
            "profile "
                + name
                + ": unknown key '"
                + key
                + "'; the keys are "
                + String.join(", ", KEYS));
      }
    }
    if (read(name, values, "format", 1, Integer::valueOf) != 1) {
      throw new BadInputException("profile " + name + " is in a later format than 1");
    }
    Arithmetic arithmetic =
        read(
            name,
            values,
            "field",
            Arithmetic.BINARY,
            field -> Arithmetic.valueOf(field.toUpperCase(Locale.ROOT)));
    int digits = read(name, values, "digits", DOUBLE_DIGITS, Integer::valueOf);
    return new Profile(
        name,
        arithmetic,
        digits,
        read(name, values, "max-digits", digits, Integer::valueOf),
        read(name, values, "growth", 2.0, Double::valueOf));
  }

  private static <V> V read(
      String name, Properties values, String key, V otherwise, Function<String, V> parser) {
    String text = values.getProperty(key);
    try {
      return text == null ? otherwise : parser.apply(text.strip());
    } catch (IllegalArgumentException wrong) {
      String expected =
          key.equals("field") ? "one of " + Arrays.toString(Arithmetic.values()) : "a number";
      throw new BadInputException(
          "profile " + name + ": " + key + " must be " + expected + ", not '" + text + "'");
    }
  }

  /** Whether a computation may be rerun with more digits. */
  public boolean climbs() {
    return maxDigits > digits;
  }
}
