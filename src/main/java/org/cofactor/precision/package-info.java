/** The ladder that reruns a computation in a wider field. */
@NullMarked
package org.cofactor.precision;

import org.jspecify.annotations.NullMarked;
