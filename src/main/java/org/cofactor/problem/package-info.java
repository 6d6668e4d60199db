/** The terms in which a question is asked: method, norm, tolerance and precision. */
@NullMarked
package org.cofactor.problem;

import org.jspecify.annotations.NullMarked;
