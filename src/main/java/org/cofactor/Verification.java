package org.cofactor;

import java.io.Serializable;

/**
 * The verdict on a divisor that was computed elsewhere. Both verdicts are proved.
 *
 * @param holds true if every input is within the tolerance of a multiple of the divisor; false if
 *     for some input no multiple is
 * @param certificate the best cofactors, their exact distances, and the proved bound on the degree
 */
public record Verification(boolean holds, Certificate certificate) implements Serializable {}
