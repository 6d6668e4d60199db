/** Implementations of fields and their storage, shared with the algorithms but not exported. */
@NullMarked
package org.cofactor.field.internal;

import org.jspecify.annotations.NullMarked;
