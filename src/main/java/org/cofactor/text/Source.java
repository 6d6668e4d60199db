package org.cofactor.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofactor.control.BadInputException;
import org.jspecify.annotations.Nullable;

/** A part of a text, which can say where in the whole a fault lies. */
record Source(String text, int from, int to, Rewrite.@Nullable Origin origin) {
  static Source of(String text) {
    return new Source(text, 0, text.length(), null);
  }

  static boolean isSpace(char c) {
    return c <= ' '
        ? c == ' ' || Character.isWhitespace(c)
        : Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  /** Shortened, with control characters made visible, so that a message stays one line. */
  static String quote(String value) {
    String shown = value.length() > 40 ? value.substring(0, 37) + "..." : value;
    return "'" + shown.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  Source part(int start, int end) {
    return new Source(text, start, end, origin);
  }

  Source strip() {
    int start = from;
    int end = to;
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return part(start, end);
  }

  /** Without the first and the last character. */
  Source inside() {
    return part(from + 1, to - 1).strip();
  }

  boolean isEmpty() {
    return from >= to;
  }

  char first() {
    return isEmpty() ? 0 : text.charAt(from);
  }

  char last() {
    return isEmpty() ? 0 : text.charAt(to - 1);
  }

  boolean contains(char c) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) == c) {
        return true;
      }
    }
    return false;
  }

  boolean containsAny(String marks) {
    for (int i = from; i < to; i++) {
      if (marks.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  boolean isOneLine() {
    return !contains('\n') && !contains('\r');
  }

  int length() {
    return to - from;
  }

  /** From the given position of the text to this part's end, stripped. */
  Source after(int position) {
    return part(position, to).strip();
  }

  String value() {
    return text.substring(from, to);
  }

  Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(from, to);
  }

  /** Whether the first character is a bracket that the last one closes. */
  boolean isEnclosed() {
    if ("([{".indexOf(first()) < 0 || ")]}".indexOf(last()) != "([{".indexOf(first())) {
      return false;
    }
    int depth = 0;
    for (int i = from; i < to - 1; i++) {
      depth += depthChange(text.charAt(i));
      if (depth == 0) {
        return false;
      }
    }
    return true;
  }

  static int depthChange(char c) {
    return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
  }

  /** The stripped parts between separators that are outside brackets and double quotes. */
  List<Source> split(char separator) {
    List<Source> parts = new ArrayList<>();
    int start = from;
    int depth = 0;
    boolean quoted = false;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      depth += depthChange(c);
      if (c == separator && depth <= 0 && !quoted) {
        parts.add(part(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(part(start, to).strip());
    return parts;
  }

  /** The lines, unstripped, whichever way they end. */
  List<Source> lines() {
    List<Source> lines = new ArrayList<>();
    int start = from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == '\n' || c == '\r') {
        lines.add(part(start, i));
        while (c == '\r'
            && i + 1 < to
            && text.charAt(i + 1) == '\r'
            && text.startsWith("\n", i + 2)) {
          i++;
        }
        i += c == '\r' && i + 1 < to && text.charAt(i + 1) == '\n' ? 1 : 0;
        start = i + 1;
      }
    }
    lines.add(part(start, to));
    return lines;
  }

  /** "column 7: " or "line 2, column 7: ". */
  String where(int position) {
    if (origin != null) {
      return origin.where(position);
    }
    List<Source> before = part(0, Math.min(position, text.length())).lines();
    boolean oneLine = of(text).strip().lines().size() == 1 && before.size() == 1;
    return (oneLine ? "" : "line " + before.size() + ", ")
        + "column "
        + (position - before.get(before.size() - 1).from + 1)
        + ": ";
  }

  BadInputException fault(int position, String what) {
    return new BadInputException(where(position) + what);
  }

  BadInputException fault(String what) {
    return fault(from, what);
  }
}
