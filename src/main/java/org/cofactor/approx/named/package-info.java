/** The named floating methods, whose divisors are judged as they stand. */
@NullMarked
package org.cofactor.approx.named;

import org.jspecify.annotations.NullMarked;
