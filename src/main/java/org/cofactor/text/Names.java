package org.cofactor.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cofactor.control.BadInputException;
import org.cofactor.multivariate.MultivariatePolynomial;

/** The variables of a question, and the reading of a word as a product of them. */
final class Names {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]{0,99}");

  final List<String> list;
  private final Map<String, Integer> places = new HashMap<>();

  Names(List<String> list) {
    MultivariatePolynomial.requireVariables(list);
    this.list = List.copyOf(list);
    for (String name : list) {
      if (!NAME.matcher(name).matches()) {
        throw new BadInputException(
            Source.quote(name)
                + " cannot be a variable; a name is a letter, and then letters, digits or _");
      }
      places.put(name, places.size());
    }
  }

  int place(String name) {
    return list.indexOf(name);
  }

  static int wordEnd(Source source, int from) {
    int end = from;
    while (end < source.to()
        && (Character.isLetter(source.text().charAt(end))
            || Limits.isDigit(source.text().charAt(end))
            || source.text().charAt(end) == '_')) {
      end++;
    }
    return end;
  }

  /** The word at a place if it is a name, and otherwise its first factor. */
  String first(Source source, int from) {
    String word = source.text().substring(from, wordEnd(source, from));
    if (places.containsKey(word)) {
      return word;
    }
    // For each place, the ways to read the rest, counted up to two.
    int[] ways = new int[word.length() + 1];
    ways[word.length()] = word.length() <= 1_000 ? 1 : 0;
    String first = "";
    for (int at = word.length() - 1; at >= 0 && ways[word.length()] > 0; at--) {
      for (String name : list) {
        if (word.startsWith(name, at) && ways[at + name.length()] > 0) {
          ways[at] = Math.min(2, ways[at] + ways[at + name.length()]);
          first = name;
        }
      }
    }
    if (ways[0] != 1) {
      throw source.fault(
          from,
          Source.quote(word)
              + (ways[0] == 0
                  ? " is none of the variables "
                      + String.join(", ", list)
                      + ", nor a product of them"
                  : " is a product of the variables in two ways; write * between them"));
    }
    return first;
  }

  void requireNoExponentMark(Source numeral) {
    for (String mark : List.of("e", "E")) {
      if (places.containsKey(mark) && numeral.containsAny(mark)) {
        throw numeral.fault(
            Source.quote(numeral.value())
                + " could be a number or hold the variable "
                + mark
                + "; write * before the variable, or a power of 10");
      }
    }
  }

  void requireNoExponentMarkIn(Source text) {
    for (int at = text.from(); at < text.to(); ) {
      int end = Math.max(at + 1, Numerals.end(text.text(), at, text.to()));
      if (end > at + 1) {
        requireNoExponentMark(text.part(at, end));
      }
      at = end;
    }
  }
}
