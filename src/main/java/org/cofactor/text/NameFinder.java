package org.cofactor.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofactor.control.BadInputException;

/**
 * Finds the variables of expressions that came without a list of them. A run of letters is a
 * product only if each letter also stands alone, and a name only if it has a name's shape and none
 * does.
 */
final class NameFinder {
  static final Set<String> GREEK =
      Set.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda",
          "mu", "nu", "rho", "sigma", "tau", "phi", "chi", "psi", "omega");

  private static final Set<String> CONSTANTS =
      Set.of("e", "E", "i", "j", "I", "im", "ⅈ", "pi", "Pi", "π");
  private static final Pattern PIECE = Pattern.compile("(\\p{L}++)((?:_[\\p{L}\\d]++)++|\\d*+)");
  private static final Pattern SHORT_NAME = Pattern.compile("[A-HJ-Z][a-z]");
  private static final Pattern FUNCTION = Pattern.compile("\\(\\p{L}\\w*+\\)");
  private static final Pattern TRAILING_NUMBER = Pattern.compile("(.*?)(\\d{0,9})");

  /** Letters and an index, with the text that they are in. */
  private record Piece(String letters, String index, int input, Source place) {
    String name() {
      return letters + index;
    }

    char before() {
      return place.from() == 0 ? 0 : place.text().charAt(place.from() - 1);
    }

    char after() {
      return place.to() == place.text().length() ? 0 : place.text().charAt(place.to());
    }
  }

  private final List<Source> bodies;
  private final List<String> labels;
  private final String advice;
  private final List<Piece> pieces = new ArrayList<>();
  private final Set<String> alone = new HashSet<>();

  /**
   * Collects the words.
   *
   * @param option what the list of variables is called
   */
  NameFinder(List<Source> bodies, List<String> labels, String option) {
    this.bodies = bodies;
    this.labels = labels;
    advice = "; list the variables with " + option;
    for (int input = 0; input < bodies.size(); input++) {
      collect(bodies.get(input), input);
    }
    pieces.stream()
        .filter(piece -> piece.name().length() == 1)
        .forEach(piece -> alone.add(piece.letters));
  }

  private void collect(Source body, int input) {
    Set<String> seen = new HashSet<>();
    Matcher word = body.matcher(PIECE);
    for (int at = body.from(); at < body.to(); ) {
      if (!Character.isLetter(body.text().charAt(at))) {
        at = Math.max(at + 1, Numerals.end(body.text(), at, body.to()));
        continue;
      }
      word.region(at, body.to()).lookingAt();
      Piece piece = new Piece(word.group(1), word.group(2), input, body.part(at, word.end()));
      boolean command = piece.before() == '\\' && !GREEK.contains(piece.letters);
      if (!command
          && (seen.add(piece.before() + piece.name() + piece.after()) || piece.after() == '(')) {
        pieces.add(piece);
      }
      at = word.end();
    }
  }

  /** Whether the words could be more than one variable, and none is a function's. */
  boolean suggestsSeveral() {
    List<Piece> words =
        pieces.stream()
            .filter(
                piece -> !CONSTANTS.contains(piece.name()) || piece.name().equalsIgnoreCase("e"))
            .toList();
    return pieces.stream()
            .noneMatch(
                piece ->
                    piece.letters.length() > 2
                        && piece.after() == '('
                        && !GREEK.contains(piece.letters))
        && (words.stream().map(Piece::name).distinct().count() > 1
            || words.stream()
                .anyMatch(
                    piece ->
                        piece.name().length() > 1
                            && piece.letters.length() < 3
                            && !Lexer.isName(piece.name())));
  }

  /** The names, in alphabetical order with x2 before x10, and without the known one. */
  List<String> names(Optional<String> known) {
    known.ifPresent(alone::add);
    for (int input = 0; input < bodies.size(); input++) {
      Matcher mark = bodies.get(input).matcher(ExponentMarks.FOREIGN);
      if (mark.find() && !known.equals(Optional.of(mark.group(2)))) {
        throw doubt(
            input,
            bodies.get(input).part(mark.start(), mark.end()),
            " could be a number or hold a variable");
      }
    }
    Set<String> names = new TreeSet<>(NameFinder::compare);
    for (Piece piece : pieces) {
      if (!known.equals(Optional.of(piece.name()))) {
        names.addAll(read(piece, known));
      }
    }
    known.ifPresent(names::remove);
    if (names.size() == 1
        && !pieces.isEmpty()
        && known.isEmpty()
        && !Lexer.isName(names.iterator().next())) {
      throw doubt(pieces.get(0), " could be a variable or a slip");
    }
    return List.copyOf(names);
  }

  private List<String> read(Piece piece, Optional<String> known) {
    String letters = piece.letters;
    if (CONSTANTS.contains(piece.name())) {
      throw doubt(piece, " could be a constant or a variable");
    }
    Source rest = bodies.get(piece.input).part(piece.place.to(), bodies.get(piece.input).to());
    if (rest.matcher(FUNCTION).lookingAt() || (piece.after() == '(' && GREEK.contains(letters))) {
      throw doubt(piece, " could be a function or a variable");
    }
    if (!piece.index.isEmpty() && !piece.index.startsWith("_") && mayBeLostExponent(piece)) {
      throw doubt(piece, " could be a variable or a power that lost its ^");
    }
    List<String> factors = letters.chars().mapToObj(Character::toString).toList();
    if (letters.length() == 1 || (GREEK.contains(letters) && !alone.containsAll(factors))) {
      return List.of(piece.name());
    }
    boolean starred =
        pieces.stream().anyMatch(other -> other.letters.equals(letters) && isStarred(other));
    if (piece.index.isEmpty()
        && !starred
        && !GREEK.contains(letters)
        && alone.containsAll(factors)
        && known.filter(letters::contains).filter(name -> name.length() > 1).isEmpty()) {
      return factors;
    }
    boolean explicit = bodies.stream().anyMatch(body -> body.contains('*'));
    if (SHORT_NAME.matcher(letters).matches()
        && explicit
        && factors.stream().noneMatch(alone::contains)
        && "xyz".indexOf(letters.charAt(1)) < 0) {
      return List.of(piece.name());
    }
    throw doubt(piece, " could be one name or a product");
  }

  /** Whether * joins it to another name, as it would not if letters were simply run together. */
  private static boolean isStarred(Piece piece) {
    String text = piece.place.text();
    return (piece.after() == '*'
            && piece.place.to() + 1 < text.length()
            && Character.isLetter(text.charAt(piece.place.to() + 1)))
        || (piece.before() == '*'
            && piece.place.from() > 1
            && Character.isLetter(text.charAt(piece.place.from() - 2)));
  }

  /** x2 is a name if there is an x0 or an x1, or powers are written out, and there is no bare x. */
  private boolean mayBeLostExponent(Piece piece) {
    return alone.contains(piece.letters)
        || (pieces.stream()
                .noneMatch(
                    other -> other.letters.equals(piece.letters) && other.index.matches("[01]"))
            && bodies.stream().noneMatch(body -> body.containsAny("^*")));
  }

  private BadInputException doubt(Piece piece, String what) {
    return doubt(piece.input, piece.place, what);
  }

  private BadInputException doubt(int input, Source place, String what) {
    return new BadInputException(
        labels.get(input)
            + ": "
            + place.where(place.from())
            + Source.quote(place.value())
            + what
            + advice);
  }

  private static int compare(String a, String b) {
    Matcher first = TRAILING_NUMBER.matcher(a);
    Matcher second = TRAILING_NUMBER.matcher(b);
    if (!first.matches() || !second.matches()) {
      throw new IllegalStateException("a name is one line");
    }
    int order = first.group(1).compareToIgnoreCase(second.group(1));
    order = order != 0 ? order : first.group(1).compareTo(second.group(1));
    order =
        order != 0
            ? order
            : Integer.compare(
                Integer.parseInt("0" + first.group(2)), Integer.parseInt("0" + second.group(2)));
    return order != 0 ? order : a.compareTo(b);
  }
}
