package org.cofactor;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.cofactor.control.BadInputException;
import org.cofactor.text.Faults;
import org.cofactor.text.Json;
import org.jspecify.annotations.Nullable;

/** A JSON object in a stored file, read field by field. A field that is never read is an error. */
final class JsonFields {
  private final Map<?, ?> fields;
  private final Set<Object> read = new HashSet<>();

  JsonFields(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> object)) {
      throw new BadInputException("it is not a JSON object");
    }
    fields = object;
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  <R> R get(String name, Function<Object, R> reader) {
    Object value = fields.get(name);
    if (value == null) {
      throw new BadInputException("it is not a certificate: '" + name + "' is missing");
    }
    read.add(name);
    return Faults.labelled(name, () -> reader.apply(value));
  }

  void requireAllRead() {
    for (Object name : fields.keySet()) {
      if (!read.contains(name)) {
        throw new BadInputException(
            "its format has no key '" + name + "', so what that claims cannot be checked");
      }
    }
  }

  static int integer(Object value) {
    if (!Json.scalar(value).matches("-?\\d{1,9}")) {
      throw new BadInputException("it is not a whole number");
    }
    return Integer.parseInt(Json.scalar(value));
  }

  static boolean flag(Object value) {
    if (!(value instanceof Boolean given)) {
      throw new BadInputException("it is not true or false");
    }
    return given;
  }
}
