package org.cofactor.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows that make one line of a typeset formula: a baseline with raised exponents, stacked fractions
 * and tall brackets. It is read only if every character in the rows has such a place.
 */
final class Band {
  /** Rows top to bottom − 1 and columns left to right − 1. */
  private record Box(int top, int bottom, int left, int right) {}

  private static final String OPENING = "⎛⎜⎝";
  private static final String CLOSING = "⎞⎟⎠";

  private final Source source;
  private final List<Source> rows;

  private Band(Source source, List<Source> rows) {
    this.source = source;
    this.rows = rows;
  }

  /** The rows as one line; null if they are not one band. A tab has no known width. */
  static @Nullable Rewrite flatten(Source source, List<Source> rows) {
    int width = rows.stream().mapToInt(Source::length).max().orElse(0);
    Rewrite line = new Rewrite(source);
    return new Band(source, rows).write(new Box(0, rows.size(), 0, width), line)
            && rows.stream().noneMatch(row -> row.part(row.from(), row.strip().to()).contains('\t'))
        ? line
        : null;
  }

  static boolean isDash(char c) {
    return c == '-' || c == '─' || c == '—' || c == '―';
  }

  static boolean hasTallBracket(List<Source> rows) {
    Band band = new Band(rows.get(0), rows);
    for (int row = 0; row < rows.size(); row++) {
      int column = rows.get(row).strip().to() - rows.get(row).from() - 1;
      if (column >= 0 && band.tallBracket(row, column) != null) {
        return true;
      }
    }
    return false;
  }

  private char at(int row, int column) {
    if (row < 0 || row >= rows.size() || column >= rows.get(row).length()) {
      return ' ';
    }
    char c = rows.get(row).text().charAt(position(row, column));
    return Source.isSpace(c) ? ' ' : c;
  }

  private int position(int row, int column) {
    return rows.get(row).from() + column;
  }

  private boolean isBlank(int top, int bottom, int left, int right) {
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        if (at(row, column) != ' ') {
          return false;
        }
      }
    }
    return true;
  }

  /** The column of rows that a bracket through this place covers; null if there is none. */
  private @Nullable Box tallBracket(int row, int column) {
    if ("/|\\⎛⎜⎝⎞⎟⎠".indexOf(at(row, column)) < 0) {
      return null;
    }
    for (String pieces : List.of(OPENING, CLOSING, "/|\\", "\\|/")) {
      int top = at(row, column) == pieces.charAt(2) ? row - 1 : row;
      while (at(top, column) == pieces.charAt(1)) {
        top--;
      }
      int bottom = top + 1;
      while (at(bottom, column) == pieces.charAt(1)) {
        bottom++;
      }
      if (at(top, column) == pieces.charAt(0) && at(bottom, column) == pieces.charAt(2)) {
        return new Box(top, bottom + 1, column, column + 1);
      }
    }
    return null;
  }

  /** The end of the fraction's bar that starts here; the column itself if none does. */
  private int barEnd(Box box, int row, int column) {
    int end = column;
    while (end < box.right && isDash(at(row, column)) && at(row, end) == at(row, column)) {
      end++;
    }
    boolean stacked =
        row > box.top
            && row + 1 < box.bottom
            && !isBlank(row - 1, row, column, end)
            && !isBlank(row + 1, row + 2, column, end);
    return stacked ? end : column;
  }

  /** The row of the first symbol, which for a fraction is its bar; −1 if there is no such row. */
  private int baseline(Box box) {
    for (int column = box.left; column < box.right; column++) {
      int found = -1;
      int symbols = 0;
      int widest = column;
      for (int row = box.top; row < box.bottom; row++) {
        if (at(row, column) != ' ' && tallBracket(row, column) == null) {
          int end = barEnd(box, row, column);
          found = symbols++ == 0 || end > widest ? row : found;
          widest = Math.max(widest, end);
        }
      }
      if (symbols > 0) {
        return symbols == 1 || widest > column ? found : -1;
      }
    }
    return -1;
  }

  private boolean write(Box box, Rewrite line) {
    int base = baseline(box);
    // The top row of the symbol before, if that can take an exponent.
    int raisable = -1;
    for (int column = box.left; base >= 0 && column < box.right; ) {
      char c = at(base, column);
      int end = barEnd(box, base, column);
      Box bracket = tallBracket(base, column);
      int top = bracket == null ? base : bracket.top;
      int bottom = bracket == null ? base + 1 : bracket.bottom;
      if (end > column) {
        if (!writeFraction(new Box(box.top, box.bottom, column, end), base, line)) {
          return false;
        }
        raisable = -1;
      } else if (isBlank(box.top, top, column, column + 1)
          && isBlank(bottom, box.bottom, column, column + 1)) {
        c = bracket == null ? c : "/⎛".indexOf(at(top, column)) >= 0 ? '(' : ')';
        line.insert(String.valueOf(c), position(base, column));
        raisable = Character.isLetter(c) || c == ')' || endsTen(box, base, column) ? top : -1;
        end = column + 1;
      } else {
        end = raisable > box.top ? writeExponent(box, raisable - 1, column, line) : column;
        if (end == column) {
          return false;
        }
        raisable = -1;
      }
      column = end;
    }
    return base >= 0;
  }

  /**
   * Whether the 10 of "1.5 10" ends here. No other number takes an exponent, since the rows of two
   * bands may touch and look so.
   */
  private boolean endsTen(Box box, int row, int column) {
    return column > box.left + 2
        && at(row, column) == '0'
        && at(row, column - 1) == '1'
        && " ⋅*×".indexOf(at(row, column - 2)) >= 0
        && (at(row, column - 3) == '.' || Limits.isDigit(at(row, column - 3)));
  }

  private boolean writeFraction(Box box, int bar, Rewrite line) {
    int position = position(bar, box.left);
    line.insert("\\frac{", position);
    boolean above = write(new Box(box.top, bar, box.left, box.right), line);
    line.insert("}{", position);
    boolean both = above && write(new Box(bar + 1, box.bottom, box.left, box.right), line);
    line.insert("}", position);
    return both;
  }

  /** Returns the column after the exponent; the given column if there is none. */
  private int writeExponent(Box box, int row, int column, Rewrite line) {
    int digits = column;
    if (at(row, column) == '-') {
      digits += at(row, column + 1) == ' ' ? 2 : 1;
    }
    int end = digits;
    while (Limits.isDigit(at(row, end))) {
      end++;
    }
    if (end == digits
        || end > box.right
        || !isBlank(box.top, row, column, end)
        || !isBlank(row + 1, box.bottom, column, end)) {
      return column;
    }
    line.insert("^", position(row, column));
    line.copy(source.part(position(row, column), position(row, end)));
    line.insert(" ", position(row, end));
    return end;
  }
}
