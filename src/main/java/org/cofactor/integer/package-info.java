/** Products, division and greatest common divisors of big integers. */
@NullMarked
package org.cofactor.integer;

import org.jspecify.annotations.NullMarked;
