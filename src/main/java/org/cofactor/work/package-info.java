/** The threads, deadline and listener of the running computation. */
@NullMarked
package org.cofactor.work;

import org.jspecify.annotations.NullMarked;
