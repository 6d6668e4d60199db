package org.cofactor.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cofactor.control.BadInputException;
import org.cofactor.control.Listener;
import org.cofactor.text.Faults;
import org.cofactor.text.Json;
import org.jspecify.annotations.Nullable;

/** Answers JSON Lines requests in order, flushing each answer. A bad line does not end the run. */
final class Batch {
  private final Console console;

  /** Options of the batch command itself, which each request may override. */
  private final Map<Option, Operand> defaults;

  private Batch(Console console, Map<Option, Operand> defaults) {
    this.console = console;
    this.defaults = defaults;
  }

  /** Returns the exit status. */
  static int run(Request request, Console console) {
    request.options();
    Map<Option, Operand> defaults = new EnumMap<>(Option.class);
    Stream.of(Option.THREADS, Option.TIMEOUT)
        .filter(request::has)
        .forEach(option -> defaults.put(option, request.required(option)));
    String file =
        request.operands().isEmpty()
            ? "-"
            : ((Operand.Text) request.operands().get(0)).text().replaceFirst("^@", "");
    try (InputStream in =
        file.equals("-") ? console.in : Faults.labelled(file, () -> UserFiles.open(file))) {
      return new Batch(console, defaults).serve(new Lines(in));
    } catch (IOException failure) {
      throw new BadInputException("the requests cannot be read: " + failure.getMessage());
    }
  }

  private int serve(Lines lines) throws IOException {
    int status = 0;
    for (int number = 1; lines.hasMore() && !console.out.checkError(); number++) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      Map<String, @Nullable Object> reply;
      try {
        if (!readRequest(lines, fields)) {
          continue;
        }
        reply = answer(fields);
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
        fields.keySet().retainAll(Set.of("id"));
        String message = "line " + number + ": " + Main.explain(failure);
        reply = failure instanceof CutShort cut ? cut.json(message) : Json.object("error", message);
        status = Answer.FAILS;
      }
      Map<String, @Nullable Object> line = new LinkedHashMap<>();
      if (fields.containsKey("id") || reply.containsKey("error")) {
        line.put("id", fields.get("id"));
      }
      line.putAll(reply);
      Json.writeLine(line, console.out);
      console.out.flush();
    }
    return status;
  }

  /** Returns false for a blank line. */
  private static boolean readRequest(Lines lines, Map<String, @Nullable Object> fields)
      throws IOException {
    String text = lines.next();
    int undecodable = text.indexOf(Lines.UNDECODABLE);
    if (undecodable >= 0) {
      String fault =
          "column " + (undecodable + 1) + ": this is not valid UTF-8; save the requests as UTF-8";
      try {
        Json.readObject(text.substring(0, undecodable), fields);
      } catch (BadInputException cutShort) {
        // The part before the fault was read only for its id.
        throw new BadInputException(fault);
      }
      throw new BadInputException(fault);
    }
    if (!text.isBlank()) {
      Json.readObject(text, fields);
    }
    return !text.isBlank();
  }

  private Map<String, @Nullable Object> answer(Map<String, @Nullable Object> fields) {
    Command command =
        Command.named(Faults.labelled("command", () -> Json.scalar(fields.get("command"))));
    List<Operand> operands = new ArrayList<>();
    for (Object input :
        fields.containsKey("inputs")
            ? Faults.labelled("inputs", () -> Json.list(fields.remove("inputs")))
            : List.of()) {
      operands.add(Faults.labelled("input " + (operands.size() + 1), () -> operand(input)));
    }
    Map<Option, Operand> values = new EnumMap<>(defaults);
    fields.forEach(
        (key, value) -> {
          if (!key.equals("id") && !key.equals("command")) {
            putOption(key, value, values);
          }
        });
    List<String> steps = new ArrayList<>();
    boolean traced = values.containsKey(Option.TRACE);
    Map<String, @Nullable Object> reply =
        command
            .answer(
                new Request(
                    command,
                    operands,
                    values,
                    null,
                    traced ? new Watcher(steps::add, null) : Listener.NONE))
            .json();
    if (traced) {
      reply.put("trace", steps);
    }
    return reply;
  }

  private static void putOption(String key, @Nullable Object value, Map<Option, Operand> values) {
    Option option =
        Arrays.stream(Option.values())
            .filter(known -> known.key().equals(key))
            .findFirst()
            .orElseThrow(() -> new BadInputException("there is no option '" + key + "'"));
    if (value != null && option.isFlag() && !(value instanceof Boolean)) {
      throw new BadInputException(key + " must be true or false");
    }
    if (value != null && !(option.isFlag() && value.equals(false))) {
      values.put(
          option,
          option.isFlag() ? new Operand.Text("") : Faults.labelled(key, () -> operand(value)));
    }
  }

  private static Operand operand(@Nullable Object value) {
    if (value instanceof List<?> terms && (terms.isEmpty() || terms.get(0) instanceof List)) {
      return new Operand.Terms(terms);
    }
    return value instanceof List
        ? new Operand.Numbers(Json.scalars(value))
        : new Operand.Text(Json.scalar(value));
  }
}
