/** What is built on a gcd: roots with their multiplicities, exact or within a tolerance. */
@NullMarked
package org.cofactor.factor;

import org.jspecify.annotations.NullMarked;
