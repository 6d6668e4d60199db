/** The fields of each run, the loop that reruns in wider ones, and the rule that ends it. */
@NullMarked
package org.cofactor.precision;

import org.jspecify.annotations.NullMarked;
