package org.cofactor.approx.fit;

import org.cofactor.field.FloatingField;

/**
 * The fields of one run.
 *
 * @param <T> the type of the working field's elements
 * @param <W> the type of the wide field's elements
 * @param working where matrices are factorised and methods run
 * @param wide where a fit is held and its residuals are computed
 */
public record Precision<T, W>(FloatingField<T> working, FloatingField<W> wide) {}
