package org.cofactor.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.cofactor.text.Limits;

/** Reads lines as they arrive. A line that is too long to keep is still read to its end. */
final class Lines {
  private final Reader in;
  private final char[] buffer = new char[1 << 16];
  private int at;
  private int filled;

  /** Takes UTF-8, or UTF-16 with a byte-order mark. */
  Lines(InputStream bytes) throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(bytes);
    int first = peeking.read();
    if (first >= 0) {
      peeking.unread(first);
    }
    in =
        new InputStreamReader(
            peeking, first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    at = hasMore() && buffer[0] == '\uFEFF' ? 1 : 0;
  }

  boolean hasMore() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, in.read(buffer));
    }
    return at < filled;
  }

  String next() throws IOException {
    StringBuilder line = new StringBuilder();
    long length = 0;
    OutOfMemoryError full = null;
    for (boolean ended = false; !ended && hasMore(); ) {
      int start = at;
      while (at < filled && buffer[at] != '\n') {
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
      at += ended ? 1 : 0;
    }
    UserFiles.requireSize(length);
    if (full != null) {
      throw full;
    }
    return line.toString();
  }
}
