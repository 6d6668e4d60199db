package org.cofactor.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A matrix of polynomials, row by row, as a {@link Convolution} reads it. */
public abstract class Factor {
  private final int entries;
  private @Nullable Map<Ntt, double[][][]> kept;

  /** Creates a matrix of that many polynomials. */
  protected Factor(int entries) {
    this.entries = entries;
  }

  /** Wraps polynomials whose values are at most 1.5·p for each prime that they will meet. */
  public static Factor of(double[]... polynomials) {
    return new Factor(polynomials.length) {
      @Override
      protected int length(int entry) {
        return polynomials[entry].length;
      }

      @Override
      protected void load(int entry, int from, int count, Modulus modulus, double[] row, int at) {
        System.arraycopy(polynomials[entry], from, row, at, count);
      }
    };
  }

  /** The number of coefficients of one polynomial. */
  protected abstract int length(int entry);

  /** Writes some of its coefficients to a row from an index on, as values of at most 1.5·p. */
  protected abstract void load(
      int entry, int from, int count, Modulus modulus, double[] row, int at);

  /** From now until {@link #release}, a product leaves this matrix's spectra for the next. */
  public final void keepSpectra() {
    kept = new ConcurrentHashMap<>(4);
  }

  /** Gives up the spectra. No product may be running. */
  public final void release() {
    if (kept != null) {
      kept.forEach((ntt, spectra) -> ntt.layout.spectra.giveBack(spectra));
      kept = null;
    }
  }

  final int entries() {
    return entries;
  }

  /** The spectra of the coefficients [from, to), if they were kept. */
  final double @Nullable [][][] spectra(Ntt ntt, int from, int to) {
    return kept != null && isWhole(from, to) ? kept.get(ntt) : null;
  }

  /** Takes back the spectra of the coefficients [from, to) after a product. */
  final void giveBack(Ntt ntt, int from, int to, double[][][] spectra) {
    if (kept != null && isWhole(from, to)) {
      kept.put(ntt, spectra);
    } else {
      ntt.layout.spectra.giveBack(spectra);
    }
  }

  private boolean isWhole(int from, int to) {
    for (int entry = 0; entry < entries; entry++) {
      if (length(entry) > to) {
        return false;
      }
    }
    return from == 0;
  }
}
