package org.cofactor.cli;

import java.util.Map;
import org.cofactor.control.LimitException;
import org.cofactor.text.Json;
import org.jspecify.annotations.Nullable;

/** A limit was reached after a checked answer had been found. It is an error, with that answer. */
final class CutShort extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Answer partial;

  CutShort(LimitException limit, Answer partial) {
    super(limit.getMessage(), limit);
    this.partial = partial;
  }

  /** The error object, under the given message. */
  Map<String, @Nullable Object> json(String message) {
    return Json.object("error", message, "partial", partial.json());
  }

  /** Prints the answer, and then the error. */
  void print(Console console, boolean json) {
    if (json) {
      Json.writeLine(json(Main.explain(this)), console.out);
      console.out.flush();
    } else {
      partial.print(console);
    }
    console.err.println(
        "cofactor: " + Main.explain(this) + "; the answer shown is valid, and is the best so far");
  }
}
