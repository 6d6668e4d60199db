package org.cofactor.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists and scalars. A number keeps the digits that it was written with. */
public final class Json {
  private static final int DEEPEST = 50;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Limits.BYTES)
                  .maxNumberLength(Limits.BYTES)
                  .maxNestingDepth(DEEPEST)
                  .build())
          .build();

  private record Numeral(String digits) {}

  /** Shared, since lists of terms are mostly small powers. */
  private static final List<Numeral> SMALL = new ArrayList<>();

  static {
    for (int value = 0; value < 100; value++) {
      SMALL.add(new Numeral(Integer.toString(value)));
    }
  }

  private Json() {}

  /** An object from names and values in turn. */
  public static Map<String, @Nullable Object> object(Object... namesAndValues) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  /** Fills the map as it goes, so that after a fault it holds the fields before it. */
  public static void readObject(String text, Map<String, @Nullable Object> into) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInputException("it is not a JSON object");
      }
      readFields(parser, into);
      if (parser.nextToken() != null) {
        throw new BadInputException("more follows the JSON object");
      }
    } catch (StreamConstraintsException tooDeep) {
      throw new LimitException(
          "the JSON is nested deeper than " + DEEPEST + ", or has too long a name");
    } catch (JsonProcessingException malformed) {
      String what =
          String.valueOf(malformed.getOriginalMessage()).replaceAll("(?s) ?[(:\\n].*", "");
      throw new BadInputException(
          "malformed JSON"
              + (malformed.getLocation() == null
                  ? ""
                  : " at column " + malformed.getLocation().getColumnNr())
              + ": "
              + what);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private static void readFields(JsonParser parser, Map<String, @Nullable Object> into)
      throws IOException {
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      into.put(name, read(parser));
    }
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        readFields(parser, object);
        yield object;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(read(parser));
        }
        yield list;
      }
      case VALUE_STRING ->
          parser.getTextLength() == 1
              ? character(parser.getTextCharacters()[parser.getTextOffset()])
              : parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_NULL -> null;
      case VALUE_NUMBER_INT -> integer(parser);
      default -> new Numeral(parser.getText());
    };
  }

  private static Numeral integer(JsonParser parser) throws IOException {
    boolean small =
        parser.getTextLength() <= 2 && parser.getTextCharacters()[parser.getTextOffset()] != '-';
    return small ? SMALL.get(parser.getIntValue()) : new Numeral(parser.getText());
  }

  /** Shares the strings that make up most of a long sparse or binary polynomial. */
  private static String character(char c) {
    return c == '0' ? "0" : c == '1' ? "1" : String.valueOf(c);
  }

  /** The text of a string or a number. */
  public static String scalar(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Numeral numeral) {
      return numeral.digits;
    }
    throw new BadInputException("a string or a number is needed");
  }

  /** Refuses anything but a list. */
  public static List<?> list(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw new BadInputException("a list is needed");
  }

  /** The texts of a list of strings or numbers. */
  public static List<String> scalars(@Nullable Object value) {
    List<String> texts = new ArrayList<>(list(value).size());
    for (Object element : list(value)) {
      texts.add(scalar(element));
    }
    return texts;
  }

  /** Writes one line of UTF-8. */
  public static void writeLine(Map<String, @Nullable Object> object, OutputStream out) {
    try (JsonGenerator generator = FACTORY.createGenerator(out)) {
      write(object, generator);
      generator.writeRaw('\n');
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void write(@Nullable Object value, JsonGenerator generator) throws IOException {
    if (value instanceof String text) {
      generator.writeString(text);
    } else if (value instanceof Map<?, ?> object) {
      generator.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        generator.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), generator);
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> list) {
      generator.writeStartArray();
      for (Object element : list) {
        write(element, generator);
      }
      generator.writeEndArray();
    } else if (value instanceof int[] numbers) {
      generator.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Numeral numeral) {
      generator.writeNumber(numeral.digits);
    } else {
      generator.writeObject(value);
    }
  }
}
