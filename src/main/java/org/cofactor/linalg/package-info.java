/** Matrices over a floating field: subresultant matrices, QR, least squares and singular values. */
@NullMarked
package org.cofactor.linalg;

import org.jspecify.annotations.NullMarked;
