package org.cofactor.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cofactor.field.Field;
import org.cofactor.work.Work;

/**
 * The terms of a product, highest first, while one factor is still growing (Johnson, "Sparse
 * polynomial arithmetic", 1974). Each term of the fixed factor has one place in a heap, or waits
 * for the other's next term.
 */
final class ProductHeap<T> {
  private final Packing packing;
  private final Field<T> field;
  private final long[] fixedKeys;
  private final List<T> fixed;
  private long[] growingKeys = {};
  private final List<T> growing = new ArrayList<>();

  /** For each fixed term, its present partner and their product's monomial. */
  private final int[] partners;

  private final long[] keys;
  private final int[] heap;
  private int size;
  private final int[] waiting;
  private int waiters;

  /** Leaves out the fixed factor's terms before the first given. */
  ProductHeap(Packing packing, Sparse<T> factor, int first) {
    this.packing = packing;
    field = factor.field();
    fixedKeys = packing.pack(factor);
    fixed = IntStream.range(0, factor.size()).mapToObj(factor::coefficient).toList();
    partners = new int[factor.size()];
    keys = new long[fixedKeys.length];
    heap = new int[factor.size()];
    waiting = IntStream.range(first, factor.size()).toArray();
    waiters = waiting.length;
  }

  /** Gives the growing factor a term below its others. */
  void append(long[] key, T value) {
    Work.checkpoint();
    Sparse.requireSize(growing.size(), 1);
    growingKeys = packing.append(growingKeys, growing.size(), key);
    growing.add(value);
    while (waiters > 0) {
      int row = waiting[--waiters];
      pair(row);
      int at = size++;
      for (;
          at > 0 && packing.compare(keys, heap[(at - 1) / 2], keys, row) < 0;
          at = (at - 1) / 2) {
        heap[at] = heap[(at - 1) / 2];
      }
      heap[at] = row;
    }
  }

  Sparse<T> grown() {
    return packing.unpack(growingKeys, field, growing);
  }

  private void pair(int row) {
    int words = packing.words;
    for (int w = 0; w < words; w++) {
      keys[row * words + w] = fixedKeys[row * words + w] + growingKeys[partners[row] * words + w];
    }
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Compares the highest monomial left with one from a list. */
  int compareTop(long[] others, int index) {
    return size == 0 ? -1 : packing.compare(keys, heap[0], others, index);
  }

  /** Takes off the highest monomial, and returns its coefficient. */
  T pop(long[] key) {
    System.arraycopy(keys, heap[0] * packing.words, key, 0, packing.words);
    T sum = field.zero();
    do {
      int row = heap[0];
      sum = field.add(sum, field.multiply(fixed.get(row), growing.get(partners[row])));
      if (++partners[row] < growing.size()) {
        pair(row);
      } else {
        waiting[waiters++] = row;
        row = heap[--size];
      }
      sink(row);
    } while (compareTop(key, 0) == 0);
    return sum;
  }

  private void sink(int row) {
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child +=
          child + 1 < size && packing.compare(keys, heap[child + 1], keys, heap[child]) > 0 ? 1 : 0;
      if (packing.compare(keys, heap[child], keys, row) <= 0) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = row;
  }
}
