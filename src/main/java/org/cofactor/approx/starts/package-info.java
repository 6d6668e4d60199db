/** Where a fit begins: singular vectors, the lattice, or a fit of another degree. */
@NullMarked
package org.cofactor.approx.starts;

import org.jspecify.annotations.NullMarked;
