/** Reading and printing polynomials. */
@NullMarked
package org.cofactor.text;

import org.jspecify.annotations.NullMarked;
