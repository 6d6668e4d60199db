/**
 * The entry points and their answers. Start at {@link org.cofactor.Cofactor}.
 *
 * <p>Answers are immutable values. Their serial form is for transport between like versions, not
 * for storage. Later releases may add subtypes to a sealed type.
 */
@NullMarked
package org.cofactor;

import org.jspecify.annotations.NullMarked;
