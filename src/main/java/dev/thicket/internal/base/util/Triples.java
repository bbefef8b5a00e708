package dev.thicket.internal.base.util;

import java.util.Arrays;

/**
 * A list of triples of integers that may grow to fill much of the heap. Beyond its first chunk it
 * grows by adding chunks, so nothing is copied and no room is needed twice.
 */
public final class Triples {
  private static final int WIDTH = 3;
  private static final int CHUNK_BITS = 18;
  private static final int CHUNK = 1 << CHUNK_BITS;

  private int[][] chunks;
  private int size;
  private int capacity;

  public Triples() {
    this(0);
  }

  /** An empty list with room for a few triples. */
  public Triples(int room) {
    chunks = new int[][] {new int[WIDTH * room]};
    capacity = room;
  }

  public int size() {
    return size;
  }

  /** The memory that it has allocated. */
  public long bytes() {
    return (long) Integer.BYTES * WIDTH * capacity;
  }

  public int first(int index) {
    return chunks[index >>> CHUNK_BITS][offset(index)];
  }

  public int second(int index) {
    return chunks[index >>> CHUNK_BITS][offset(index) + 1];
  }

  public int third(int index) {
    return chunks[index >>> CHUNK_BITS][offset(index) + 2];
  }

  public void set(int index, int first, int second, int third) {
    int[] chunk = chunks[index >>> CHUNK_BITS];
    int at = offset(index);
    chunk[at] = first;
    chunk[at + 1] = second;
    chunk[at + 2] = third;
  }

  /** Adds triples of zeros, and returns the index of the first. */
  public int extend(int count) {
    if (count > Integer.MAX_VALUE - CHUNK - size) {
      throw new OutOfMemoryError("too many triples");
    }
    size += count;
    if (capacity < CHUNK && capacity < size) {
      capacity = Math.min(CHUNK, Math.max(size, capacity + capacity / 2));
      chunks[0] = Arrays.copyOf(chunks[0], WIDTH * capacity);
    }
    for (; capacity < size; capacity += CHUNK) {
      chunks = Arrays.copyOf(chunks, chunks.length + 1);
      chunks[chunks.length - 1] = new int[WIDTH * CHUNK];
    }
    return size - count;
  }

  /** Whether another list has the same triples. */
  public boolean isSameAs(Triples other) {
    boolean isSame = size == other.size;
    for (int chunk = 0, left = size; isSame && left > 0; chunk++, left -= CHUNK) {
      int length = WIDTH * Math.min(left, CHUNK);
      isSame = Arrays.equals(chunks[chunk], 0, length, other.chunks[chunk], 0, length);
    }
    return isSame;
  }

  private static int offset(int index) {
    return WIDTH * (index & (CHUNK - 1));
  }
}
