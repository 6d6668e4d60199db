/** Immutable polynomials over a field. */
@NullMarked
package org.cofactor.poly;

import org.jspecify.annotations.NullMarked;
