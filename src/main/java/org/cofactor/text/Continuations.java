package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Joins the lines that a program cut and marked as cut. */
final class Continuations {
  /** MATLAB's dots, and the backslash of Python, Maple and Mathematica. */
  private static final Pattern MARK =
      Pattern.compile(
          "(?<=[\\s,;+*/(\\[-])(?<!output )\\.\\.\\.\\h*+\\R\\h*+|(?<!\\\\)\\\\\\R(?=\\h*+\\S)");

  private static final int CELLS_IN_NUMPY_SUMMARY = 6;

  private Continuations() {}

  static Source join(Source text) {
    Source source = text.containsAny("↪>") ? joinBlocks(text) : text;
    if (!source.contains('\\') && !source.value().contains("...")) {
      return source;
    }
    // The dots that stand for the middle of a long array may end a line, and so may a tall bracket.
    if (isNumpySummary(source) || Band.hasTallBracket(source.lines())) {
      return source;
    }
    return Rewrite.replacing(source, MARK, mark -> mark.group().startsWith("\\") ? "" : " ");
  }

  private static boolean isNumpySummary(Source source) {
    String inside = source.value().replaceAll("(?s)^[^\\[]*+\\[\\s*+|\\s*+].*", "");
    long cells =
        inside.contains("j")
            ? inside.chars().filter(c -> c == 'j').count()
            : inside.split("\\s+", CELLS_IN_NUMPY_SUMMARY + 2).length - 1L;
    return source.contains('[') && !inside.contains(",") && cells == CELLS_IN_NUMPY_SUMMARY;
  }

  /**
   * SymPy cuts a display into blocks, at any column, and marks both sides of the cut in each row.
   */
  private static Source joinBlocks(Source text) {
    List<Source> lines = text.lines();
    int first = 0;
    while (first < lines.size() && !isCutAtEnd(lines.get(first))) {
      first++;
    }
    int height = 0;
    while (first + height < lines.size()
        && isCutAtEnd(lines.get(first + height))
        && !isCutAtStart(lines.get(first + height))) {
      height++;
    }
    List<Source> later = new ArrayList<>();
    int end = first + height;
    for (; end < lines.size(); end++) {
      if (isCutAtStart(lines.get(end))) {
        later.add(lines.get(end));
      } else if (!lines.get(end).strip().isEmpty()) {
        break;
      }
    }
    if (height == 0 || later.isEmpty()) {
      return text;
    }
    Rewrite joined = new Rewrite(text);
    joined.copy(text.part(text.from(), lines.get(first).from()));
    for (int row = 0; row < height; row++) {
      joined.copy(withoutMarks(lines.get(first + row)));
      for (int k = row; k < later.size(); k += height) {
        Source piece = later.get(k);
        if (later.size() % height != 0
            || isCutAtEnd(piece) != (k + height < later.size())
            || (isCutAtEnd(piece)
                && piece.strip().length() != later.get(k - row).strip().length())) {
          throw piece.fault("a part of this display is missing");
        }
        joined.copy(withoutMarks(piece));
      }
      joined.insert("\n", lines.get(first + row).to());
    }
    joined.copy(text.part(end < lines.size() ? lines.get(end).from() : text.to(), text.to()));
    return joined.result();
  }

  private static boolean isCutAtStart(Source line) {
    return (line.first() == '↪' || line.first() == '>')
        && (line.length() == 1 || line.text().charAt(line.from() + 1) == ' ');
  }

  private static boolean isCutAtEnd(Source line) {
    Source stripped = line.strip();
    return (stripped.last() == '↪' || stripped.last() == '>')
        && stripped.to() - line.from() > 2
        && line.text().charAt(stripped.to() - 2) == ' ';
  }

  private static Source withoutMarks(Source line) {
    int end = isCutAtEnd(line) ? line.strip().to() - 2 : line.to();
    return line.part(Math.min(end, line.from() + (isCutAtStart(line) ? 2 : 0)), end);
  }
}
