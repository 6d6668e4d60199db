package org.cofactor.cli;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofactor.Scan;
import org.cofactor.control.BadInputException;
import org.cofactor.control.LimitException;
import org.cofactor.poly.Root;
import org.cofactor.problem.Plane;

/** The pictures of {@code --plot}. The drawing library is loaded only when one is drawn. */
final class Plots {
  private Plots() {}

  static void requireKnownType(String file) {
    if (!isSvg(file) && !file.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInputException("--plot needs a file name that ends in .png or .svg");
    }
  }

  static boolean isSvg(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".svg");
  }

  /** Draws series of roots; the last may be the common ones, which are ringed. */
  static void roots(
      String title,
      Map<String, List<Root>> series,
      boolean lastIsCommon,
      Optional<Plane> plane,
      String file) {
    write(file, () -> Charts.render(RootChart.of(title, series, lastIsCommon, plane), isSvg(file)));
  }

  static void staircase(Scan scan, String file) {
    write(file, () -> Charts.render(StaircaseChart.of(scan), isSvg(file)));
  }

  private static void write(String file, Supplier<byte[]> picture) {
    try {
      UserFiles.write(file, picture.get());
    } catch (LinkageError | InternalError noGraphics) {
      throw new LimitException(
          "this Java cannot draw text; plots need its desktop module, fontconfig and a font");
    }
  }
}
