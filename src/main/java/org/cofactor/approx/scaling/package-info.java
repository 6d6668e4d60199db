/** Inputs in scaled units, and the way back. */
@NullMarked
package org.cofactor.approx.scaling;

import org.jspecify.annotations.NullMarked;
