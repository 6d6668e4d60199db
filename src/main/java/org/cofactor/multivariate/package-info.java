/** Immutable polynomials in several variables. */
@NullMarked
package org.cofactor.multivariate;

import org.jspecify.annotations.NullMarked;
