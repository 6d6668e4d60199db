/** What a computation tells its caller: errors, steps and progress. */
@NullMarked
package org.cofactor.control;

import org.jspecify.annotations.NullMarked;
