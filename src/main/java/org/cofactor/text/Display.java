package org.cofactor.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the layout of an expression that takes several lines, and writes each line of the formula
 * flat. Whether those lines continue one another is for the parser to say.
 */
final class Display {
  /** A fraction of fractions, with exponents on each level. */
  private static final int TALLEST_BAND = 12;

  /** A shorter line of dashes is a bar only where it is exactly between its two parts. */
  private static final int SHORTEST_LOOSE_BAR = 3;

  /** Programs wrap a numerator or a denominator only when the bar fills the line. */
  private static final int SHORTEST_BAR_OF_WRAPPED = 24;

  /** Maple and Mathematica write 1.5e-9 as 1.5, a space, and a power of ten. */
  private static final Pattern BEFORE_POWER_OF_TEN = Pattern.compile("(?<=[\\d.]) (?=10\\^)");

  private final Source source;
  private final Rewrite flat;

  private Display(Source source) {
    this.source = source;
    flat = new Rewrite(source);
  }

  /** The source must start at the start of a line, since columns count. */
  static Source flatten(Source source) {
    Display display = new Display(source);
    List<Source> lines = source.lines();
    List<Source> bars = lines.stream().filter(Display::isBar).limit(2).toList();
    if (bars.size() == 1) {
      display.writeStacked(lines, lines.indexOf(bars.get(0)));
    } else {
      display.writeLines(lines, 0);
    }
    return Rewrite.replacing(display.flat.result(), BEFORE_POWER_OF_TEN, space -> "*").strip();
  }

  private static boolean isBar(Source line) {
    Source bar = line.strip();
    return bar.length() >= SHORTEST_LOOSE_BAR
        && Band.isDash(bar.first())
        && bar.value().chars().allMatch(c -> c == bar.first());
  }

  /** A bar that has a line to itself divides all above it by all below it, aligned or not. */
  private void writeStacked(List<Source> lines, int index) {
    Source bar = lines.get(index).strip();
    List<Source> above = lines.subList(0, index);
    List<Source> below = lines.subList(index + 1, lines.size());
    if (Stream.of(above, below).anyMatch(part -> part.stream().allMatch(Display::isBlank))) {
      throw bar.fault("this line of dashes needs a numerator above it and a denominator below it");
    }
    flat.insert("\\frac{", bar.from());
    writeLines(above, bar.length());
    flat.insert("}{", bar.from());
    writeLines(below, bar.length());
    flat.insert("}", bar.from());
  }

  private static boolean isBlank(Source line) {
    return line.strip().isEmpty();
  }

  /** The bar's length is 0 outside a fraction. */
  private void writeLines(List<Source> lines, int bar) {
    Source before = null;
    for (int top = 0; top < lines.size(); ) {
      if (isBlank(lines.get(top))) {
        top++;
        continue;
      }
      Source first = lines.get(top).strip();
      if (before != null) {
        if (bar > 0 && bar < SHORTEST_BAR_OF_WRAPPED) {
          throw first.fault(
              "this line may or may not belong to the fraction; put the numerator and the denominator on one line each, with any exponents in their places");
        }
        boolean factors = bar > 0 && before.last() == ')' && first.first() == '(';
        flat.insert(factors ? " " : "\n", before.to());
      }
      top += writeBand(lines.subList(top, Math.min(lines.size(), top + TALLEST_BAND)));
      before = lines.get(top - 1).strip();
    }
  }

  /** Writes the tallest band that the rows start with, and returns its height. */
  private int writeBand(List<Source> rows) {
    int height = 1;
    while (height < rows.size() && !isBlank(rows.get(height))) {
      height++;
    }
    for (; height > 1; height--) {
      Rewrite band = Band.flatten(source, rows.subList(0, height));
      if (band != null) {
        flat.append(band);
        return height;
      }
    }
    Source row = rows.get(0).strip();
    if (row.to() < source.strip().to() && isLoose(row, rows)) {
      throw row.fault(
          "this could be a row of exponents or a part of a fraction, but does not line up with the next line; keep the spaces of the display, or write x^2");
    }
    flat.copy(row);
    return 1;
  }

  /** Whether a row that is in no band looks like a piece of one. */
  private boolean isLoose(Source row, List<Source> rows) {
    String text = row.value();
    boolean exponents =
        text.chars().allMatch(c -> Limits.isDigit((char) c) || c == '-' || Source.isSpace((char) c))
            && !text.startsWith("- ")
            && rows.size() > 1;
    return (exponents && (!text.chars().allMatch(Character::isDigit) || !hasWrittenPowers()))
        || text.equals("-")
        || text.equals("*")
        || Stream.of("+ - ", "- - ").anyMatch((text + " ")::contains);
  }

  private boolean hasWrittenPowers() {
    return source.containsAny("^²³") || source.value().contains("**");
  }
}
