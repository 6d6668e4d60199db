/** Every estimate of cost and every allowance of work. They depend on sizes, never on clocks. */
@NullMarked
package org.cofactor.budget;

import org.jspecify.annotations.NullMarked;
