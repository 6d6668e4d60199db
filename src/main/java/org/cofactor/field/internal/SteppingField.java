package org.cofactor.field.internal;

import java.util.List;
import org.cofactor.field.Field;
import org.cofactor.kernel.LinearSteps;

/**
 * A field with a bulk operation for a run of Euclid's steps.
 *
 * @param <T> the type of the elements
 */
public interface SteppingField<T> extends Field<T> {
  /**
   * Takes some steps, or none, with the arguments of {@link LinearSteps}. After an odd number the
   * caller swaps the members of each pair.
   *
   * @return the leading coefficient of each step's divisor
   */
  FieldVector<T> takeLinearSteps(
      List<FieldVector<T>> rows, int degree, int spent, boolean truncated, int most);
}
