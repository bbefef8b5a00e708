package dev.thicket.internal.engine.relational.packing;

import java.util.Arrays;

/**
 * Records of integers, each found by a number and a token. A record is known by its offset. It is a
 * hash table that is emptied for the cost of its records, however large it has once been.
 */
final class PairTable {
  /** What each field of a new record holds. */
  static final int UNSET = -1;

  /** The integers of a record: its key, the next record of its bucket, and then the caller's. */
  static final int NUMBER = 0;

  static final int TOKEN = 1;
  private static final int NEXT = 2;
  static final int FIRST_FIELD = 3;

  private static final int FIRST_CAPACITY = 64;

  /** A prime that spreads the tokens over the buckets, and keeps those of one token together. */
  private static final int STRIDE = 1021;

  private final int width;
  private int[] records;
  private int end;
  private int[] buckets = emptyBuckets(2 * FIRST_CAPACITY);

  /** A table whose records have so many integers, with those before {@link #FIRST_FIELD}. */
  PairTable(int width) {
    this.width = width;
    records = new int[FIRST_CAPACITY * width];
  }

  /** The record of a pair, which is made if there is none. */
  int record(int number, int token) {
    int[] all = records;
    for (int at = buckets[bucket(number, token)]; at != UNSET; at = all[at + NEXT]) {
      if (all[at + NUMBER] == number && all[at + TOKEN] == token) {
        return at;
      }
    }
    return add(number, token);
  }

  int get(int record, int field) {
    return records[record + field];
  }

  /** Sets a field, and returns what it held. */
  int set(int record, int field, int value) {
    int old = records[record + field];
    records[record + field] = value;
    return old;
  }

  void clear() {
    for (int at = 0; at < end; at += width) {
      buckets[bucket(records[at + NUMBER], records[at + TOKEN])] = UNSET;
    }
    end = 0;
  }

  private int add(int number, int token) {
    if (end == records.length) {
      grow();
    }
    int at = end;
    end += width;
    records[at + NUMBER] = number;
    records[at + TOKEN] = token;
    Arrays.fill(records, at + FIRST_FIELD, end, UNSET);
    enter(at);
    return at;
  }

  private void grow() {
    records = Arrays.copyOf(records, (int) Math.min(Integer.MAX_VALUE, 2L * end));
    buckets = emptyBuckets(2 * buckets.length);
    for (int at = 0; at < end; at += width) {
      enter(at);
    }
  }

  private void enter(int at) {
    int bucket = bucket(records[at + NUMBER], records[at + TOKEN]);
    records[at + NEXT] = buckets[bucket];
    buckets[bucket] = at;
  }

  private int bucket(int number, int token) {
    return (token * STRIDE + number) & (buckets.length - 1);
  }

  private static int[] emptyBuckets(int count) {
    int[] empty = new int[count];
    Arrays.fill(empty, UNSET);
    return empty;
  }
}
