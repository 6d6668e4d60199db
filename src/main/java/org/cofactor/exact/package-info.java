/** Multi-modular gcd, Bézout cofactors, resultant and square-free parts, each proved. */
@NullMarked
package org.cofactor.exact;

import org.jspecify.annotations.NullMarked;
