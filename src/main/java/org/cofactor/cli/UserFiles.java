package org.cofactor.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.text.Encodings;
import org.cofactor.text.Limits;

/** Reads and writes the files that a user names, with failures in plain words. */
final class UserFiles {
  private UserFiles() {}

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new BadInputException("this is not a file name that the system's locale can express");
    }
  }

  static boolean exists(String name) {
    return Files.exists(path(name));
  }

  static InputStream open(String name) {
    try {
      if (Files.isDirectory(path(name))) {
        throw new BadInputException("it is a folder, not a file");
      }
      return Files.newInputStream(path(name));
    } catch (IOException failure) {
      throw new BadInputException(reason(failure));
    }
  }

  static String read(String name) {
    try (InputStream in = open(name)) {
      requireSize(Files.size(path(name)));
      return decode(in);
    } catch (IOException failure) {
      throw new BadInputException(reason(failure));
    }
  }

  static String decode(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.BYTES + 1);
    requireSize(bytes.length);
    return Encodings.decode(bytes);
  }

  static void requireSize(long bytes) {
    if (bytes > Limits.BYTES) {
      throw new LimitException("it is longer than the limit of " + Limits.BYTES + " bytes");
    }
  }

  /** Refuses before any work what {@link #write} would refuse after it, and spares the inputs. */
  static void requireWritable(String name, List<String> inputs) {
    Path target = path(name).toAbsolutePath();
    Path folder = target.getParent();
    String fault = null;
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      fault = "it is not a regular file";
    } else if (folder == null || !Files.isDirectory(folder)) {
      fault = "no such folder";
    } else if (!Files.isWritable(folder)) {
      fault = "permission denied";
    } else if (inputs.stream().anyMatch(input -> isSameFile(target, path(input)))) {
      fault = "it is one of the inputs";
    }
    if (fault != null) {
      throw new BadInputException(name + " cannot be written: " + fault);
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.exists(one) && Files.isSameFile(one, other);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Writes beside the target and renames, so that a failure leaves any earlier file whole. */
  static void write(String name, byte[] content) {
    Path target = path(name).toAbsolutePath();
    Path draft =
        target.resolveSibling(
            "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    requireWritable(name, List.of());
    try {
      try {
        Files.write(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw new BadInputException(name + " cannot be written: " + reason(failure));
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }
}
