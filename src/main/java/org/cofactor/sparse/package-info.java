/** Sparse polynomials in several variables, and their gcd by way of images in one. */
@NullMarked
package org.cofactor.sparse;

import org.jspecify.annotations.NullMarked;
