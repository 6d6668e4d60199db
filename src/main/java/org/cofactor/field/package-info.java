/** Fields, their elements, and the bulk operations that give generic code its speed. */
@NullMarked
package org.cofactor.field;

import org.jspecify.annotations.NullMarked;
