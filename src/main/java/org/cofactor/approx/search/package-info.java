/** Which degree to fit next and from which start, and what a run has found. */
@NullMarked
package org.cofactor.approx.search;

import org.jspecify.annotations.NullMarked;
