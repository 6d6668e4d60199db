/** Numerical roots over any floating field. */
@NullMarked
package org.cofactor.roots;

import org.jspecify.annotations.NullMarked;
