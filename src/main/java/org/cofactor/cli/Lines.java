package org.cofactor.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.cofactor.text.Limits;

/** Reads lines as they arrive, however they end. One too long to keep is still read to its end. */
final class Lines {
  /** Stands for bytes that are not text. It is a noncharacter, so no text has it. */
  static final char UNDECODABLE = '\uFFFF';

  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int filled;

  /** The line feed of a CR LF is skipped when it comes, since waiting for it would hold a reply. */
  private boolean afterReturn;

  /** Takes UTF-8, or UTF-16 with a byte-order mark. */
  Lines(InputStream bytes) throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(bytes);
    int first = peeking.read();
    if (first >= 0) {
      peeking.unread(first);
    }
    CharsetDecoder decoder =
        (first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE));
    in = new InputStreamReader(peeking, decoder);
    at = hasMore() && buffer[0] == '\uFEFF' ? 1 : 0;
  }

  boolean hasMore() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, in.read(buffer));
    }
    boolean skipped = afterReturn && at < filled && buffer[at] == '\n';
    afterReturn = false;
    at += skipped ? 1 : 0;
    return skipped ? hasMore() : at < filled;
  }

  String next() throws IOException {
    StringBuilder line = new StringBuilder();
    long length = 0;
    OutOfMemoryError full = null;
    for (boolean ended = false; !ended && hasMore(); ) {
      int start = at;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      length += at - start;
      try {
        line.append(buffer, start, full == null && length <= Limits.BYTES ? at - start : 0);
      } catch (OutOfMemoryError error) {
        full = error;
        line = new StringBuilder();
      }
      ended = at < filled;
      afterReturn = ended && buffer[at++] == '\r';
    }
    UserFiles.requireSize(length);
    if (full != null) {
      throw full;
    }
    return line.toString();
  }
}
