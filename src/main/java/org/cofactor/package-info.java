/** The entry points and their answers. Start at {@link org.cofactor.Cofactor}. */
@NullMarked
package org.cofactor;

import org.jspecify.annotations.NullMarked;
