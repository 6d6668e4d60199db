package org.cofactor.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Builds a text from pieces of another, so that a fault in it is still placed in what was typed.
 */
final class Rewrite {
  /** Piece k starts at {@code starts[k]}, and came from {@code sources[k]} in the original. */
  static final class Origin {
    private final Source original;
    private int[] starts = new int[8];
    private int[] sources = new int[8];
    private int pieces;

    private Origin(Source original) {
      this.original = original;
    }

    private void add(int start, int source) {
      if (pieces == starts.length) {
        starts = Arrays.copyOf(starts, 2 * pieces);
        sources = Arrays.copyOf(sources, 2 * pieces);
      }
      starts[pieces] = start;
      sources[pieces++] = source;
    }

    String where(int position) {
      int found = Arrays.binarySearch(starts, 0, pieces, position);
      int piece = found >= 0 ? found : -found - 2;
      return original.where(
          piece < 0 ? original.from() : sources[piece] + position - starts[piece]);
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final Origin origin;

  Rewrite(Source original) {
    origin = new Origin(original);
  }

  /** Appends a part of the original. */
  void copy(Source part) {
    insert(part.value(), part.from());
  }

  /** Appends words that stand for what is at the given position of the original. */
  void insert(String words, int position) {
    if (!words.isEmpty()) {
      origin.add(text.length(), position);
      text.append(words);
    }
  }

  /** Appends what another rewrite of the same original holds. */
  void append(Rewrite other) {
    for (int k = 0; k < other.origin.pieces; k++) {
      origin.add(text.length() + other.origin.starts[k], other.origin.sources[k]);
    }
    text.append(other.text);
  }

  Source result() {
    return new Source(text.toString(), 0, text.length(), origin);
  }

  /** The lines, which are parts of the original, one under another. */
  static Source ofLines(Source original, List<Source> lines) {
    Rewrite joined = new Rewrite(original);
    for (int i = 0; i < lines.size(); i++) {
      joined.copy(lines.get(i));
      joined.insert(i + 1 < lines.size() ? "\n" : "", lines.get(i).to());
    }
    return joined.result();
  }

  /** The source with each match replaced; the source itself if there is none. */
  static Source replacing(Source source, Pattern pattern, Function<MatchResult, String> by) {
    Rewrite rewrite = new Rewrite(source);
    int done = source.from();
    for (Matcher match = source.matcher(pattern); match.find(); done = match.end()) {
      rewrite.copy(source.part(done, match.start()));
      rewrite.insert(by.apply(match), match.start());
    }
    if (done == source.from()) {
      return source;
    }
    rewrite.copy(source.part(done, source.to()));
    return rewrite.result();
  }
}
