/** Word-size modular arithmetic and transforms on primitive arrays. */
@NullMarked
package org.cofactor.kernel;

import org.jspecify.annotations.NullMarked;
