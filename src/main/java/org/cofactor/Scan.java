package org.cofactor;

import java.io.Serializable;
import java.util.List;
import org.cofactor.problem.Stair;

/**
 * Which tolerance allows which degree.
 *
 * @param stairs one for each degree from 1 to the lowest input degree
 * @param clearestGap the degree whose distance lies farthest below the next degree's; 0 if no
 *     distance lies ten times below the next
 */
public record Scan(List<Stair> stairs, int clearestGap) implements Serializable {}
