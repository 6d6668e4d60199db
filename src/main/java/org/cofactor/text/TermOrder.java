package org.cofactor.text;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a line that starts with a minus sign continues a sum, or may be a second
 * polynomial. It continues the sum if the powers run on in one direction through the break.
 */
final class TermOrder {
  private final Source source;
  private @Nullable Integer lastPower;
  private int direction;
  private boolean monomials = true;
  private boolean ordered = true;
  private boolean spacedSigns;
  private boolean attachedAtBreak;

  /** Where the first line that starts with a minus sign is; −1 if there is none. */
  private int firstBreak = -1;

  private boolean atBreak;

  TermOrder(Source source) {
    this.source = source;
  }

  /** Takes note of the sign that the lexer is at. */
  void sign(Lexer lexer) {
    atBreak = lexer.kind == Lexer.Kind.MINUS && lexer.startsLine();
    if (atBreak) {
      firstBreak = firstBreak < 0 ? lexer.start : firstBreak;
      attachedAtBreak |= !lexer.isBeforeSpace();
      // Among spaced signs, one that is attached to its term is the sign of a first term.
      ordered &= lexer.isBeforeSpace() || !spacedSigns;
    } else if (!lexer.startsLine()) {
      spacedSigns |= lexer.isAfterSpace() && lexer.isBeforeSpace();
    }
  }

  /** Hears of a nonzero term, with its power if it has only one. */
  void term(OptionalInt lonePower) {
    monomials &= lonePower.isPresent();
    int power = lonePower.orElse(0);
    int step = lastPower == null ? 0 : Integer.compare(power, lastPower);
    ordered &= step * direction >= 0 && !(atBreak && step == 0);
    direction = step == 0 ? direction : step;
    lastPower = power;
  }

  void requireOneSum() {
    if (firstBreak >= 0 && (monomials ? !ordered : attachedAtBreak)) {
      throw source.fault(
          firstBreak,
          "this line could continue the one above or be a second polynomial; give one for each operand, or move the sign to the end of the line above");
    }
  }
}
