package org.cofactor.field.internal;

/** A vector of floating complex numbers, which is stored as two real vectors. */
public interface SplitStorage {
  /** The real parts; not a copy. */
  FieldVector<?> reals();

  /** The imaginary parts; not a copy. */
  FieldVector<?> imaginaries();
}
