/**
 * The remainder methods, each written once for all fields. In a floating field they only offer
 * candidates.
 */
@NullMarked
package org.cofactor.euclid;

import org.jspecify.annotations.NullMarked;
