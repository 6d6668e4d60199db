package org.cofactor.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.cofactor.control.BadInputException;

/** Turns a file's bytes into text, by its byte-order mark or by what the bytes allow. */
public final class Encodings {
  private Encodings() {}

  /**
   * Reads UTF-8, UTF-16 and UTF-32. Anything else is taken as Windows-1252, where digits are alike.
   */
  public static String decode(byte[] bytes) {
    Charset charset = detect(bytes);
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      // DOS ends a text file with Ctrl-Z.
      return text.substring(
          text.startsWith("\uFEFF") ? 1 : 0, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    } catch (CharacterCodingException malformed) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new BadInputException("it is not valid " + charset + " text");
      }
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  private static Charset detect(byte[] bytes) {
    int[] head = IntStream.range(0, 4).map(i -> i < bytes.length ? bytes[i] & 0xff : -1).toArray();
    if (head[0] == 'P' && head[1] == 'K' && head[2] == 3) {
      throw new BadInputException("it is a workbook or an archive; save the sheet as CSV");
    }
    if (head[2] == 0 && head[3] == 0 && head[0] != 0) {
      return Charset.forName("UTF-32LE");
    }
    if (head[0] == 0 && head[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((head[0] == 0xff && head[1] == 0xfe) || head[1] == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return (head[0] == 0xfe && head[1] == 0xff) || head[0] == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
