/** The command line: arguments, JSON and plots. Nothing here computes. */
@NullMarked
package org.cofactor.cli;

import org.jspecify.annotations.NullMarked;
