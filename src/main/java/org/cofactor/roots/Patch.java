package org.cofactor.roots;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.cofactor.proof.Clearance;
import org.cofactor.proof.Window;

/**
 * The connected cells of a square grid, around one point, in which a root of either of two inputs
 * may lie. The cells around it are clear for both.
 */
final class Patch {
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};
  private static final byte CLEAR = 1;
  private static final byte FILLED = 2;

  /** A power of two, so that the corners are exact. */
  final double side;

  private final int width;
  private final double left;
  private final double bottom;
  private final byte[] cells;
  private int size;
  private int tests;
  private int nearRoots;
  private boolean closed;

  /** Fills outwards from the point, for at most that many cells in each direction. */
  Patch(Clearance first, Clearance second, double x, double y, double side, int reach) {
    this.side = side;
    width = 2 * reach + 1;
    left = (Math.floor(x / side) - reach) * side;
    bottom = (Math.floor(y / side) - reach) * side;
    cells = new byte[width * width];
    double radius = (reach + 1) * side * Math.sqrt(2);
    fill(new Window(first, x, y, radius), new Window(second, x, y, radius), reach * width + reach);
  }

  /** Depth first, which reaches the rim soonest if the patch is too large. */
  private void fill(Window first, Window second, int start) {
    nearRoots = first.nearCount() + second.nearCount();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    cells[start] = FILLED;
    for (; !open.isEmpty(); size++) {
      int cell = open.pop();
      int column = cell % width;
      int row = cell / width;
      if (Math.min(column, row) == 0 || Math.max(column, row) == width - 1) {
        return;
      }
      for (int k = 0; k < 9; k++) {
        int next = cell + (k / 3 - 1) * width + k % 3 - 1;
        if (cells[next] == 0) {
          double x = left + (column + k % 3 - 0.5) * side;
          double y = bottom + (row + Math.floorDiv(k, 3) - 0.5) * side;
          tests++;
          boolean clear = first.isClear(x, y, 0.71 * side) && second.isClear(x, y, 0.71 * side);
          cells[next] = clear ? CLEAR : FILLED;
          if (!clear) {
            open.push(next);
          }
        }
      }
    }
    closed = true;
  }

  /** Whether it ends within the grid. */
  boolean isClosed() {
    return closed;
  }

  /** The number of cells. */
  int size() {
    return size;
  }

  /** The work of filling it, in the nanoseconds of the allowances. */
  double cost() {
    return tests * (150 + 3.0 * nearRoots) + cells.length / 8.0;
  }

  boolean contains(double x, double y) {
    double column = (x - left) / side;
    double row = (y - bottom) / side;
    return column >= 0
        && row >= 0
        && column < width
        && row < width
        && cells[((int) row) * width + (int) column] == FILLED;
  }

  /** The boundary of a closed patch, as the loops of a {@code Separation.Region}. */
  List<List<Double>> loops() {
    List<List<Double>> loops = new ArrayList<>();
    BitSet walked = new BitSet();
    for (int cell = width; cell < cells.length; cell++) {
      if (cells[cell] == FILLED && cells[cell - width] != FILLED && !walked.get(cell)) {
        loops.add(walk(cell, walked));
      }
    }
    return loops;
  }

  /**
   * Goes round with the patch on its left, from the bottom edge of a cell, and marks such edges.
   */
  private List<Double> walk(int start, BitSet walked) {
    List<Double> loop = new ArrayList<>();
    int cell = start;
    int heading = 0;
    do {
      if (heading == 0) {
        walked.set(cell);
      }
      int ahead = cell + STEP_X[heading] + STEP_Y[heading] * width;
      int outward = (heading + 3) % 4;
      int diagonal = ahead + STEP_X[outward] + STEP_Y[outward] * width;
      boolean turnsRight = cells[diagonal] == FILLED;
      boolean straight = !turnsRight && cells[ahead] == FILLED;
      // A loop lists the corners at which an upright edge ends.
      if (!straight && heading % 2 == 1) {
        int corner = heading == 1 ? 1 : 0;
        int row = cell / width;
        loop.add(left + (cell % width + corner) * side);
        loop.add(bottom + (row + corner) * side);
      }
      cell = turnsRight ? diagonal : straight ? ahead : cell;
      heading = turnsRight ? outward : straight ? heading : (heading + 1) % 4;
    } while (cell != start || heading != 0);
    return loop;
  }
}
