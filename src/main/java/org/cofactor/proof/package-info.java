/** The exact check of a witness and the proved degree bound. The argument is in docs/proofs.md. */
@NullMarked
package org.cofactor.proof;

import org.jspecify.annotations.NullMarked;
