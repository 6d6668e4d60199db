/** Improving one divisor with its cofactors. It knows nothing of degrees or tolerances. */
@NullMarked
package org.cofactor.approx.fit;

import org.jspecify.annotations.NullMarked;
