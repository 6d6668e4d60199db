/** Starts, refinement and the search for the degree of an approximate gcd. */
@NullMarked
package org.cofactor.approx;

import org.jspecify.annotations.NullMarked;
