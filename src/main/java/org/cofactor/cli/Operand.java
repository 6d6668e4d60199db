package org.cofactor.cli;

import java.util.List;

/** An input before it is read: text as typed, or a JSON list of coefficients. */
sealed interface Operand {
  /** An expression, a list, {@code @file} or {@code -}. */
  record Text(String text) implements Operand {
    boolean namesStream() {
      return text.startsWith("@") || text.equals("-");
    }
  }

  /** JSON's list of terms, each a coefficient and its powers. */
  record Terms(List<?> terms) implements Operand {}

  /** Numbers that are already apart. */
  record Numbers(List<String> numbers) implements Operand {}
}
