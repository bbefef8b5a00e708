package dev.thicket.internal.result.value;

import org.jspecify.annotations.Nullable;

/**
 * Values by number, which are read without a lock. An entry is immutable, so a reader sees all of
 * it or nothing, and one that sees nothing computes the value again.
 */
public final class IdCache<V> {
  /** A known value, which may be null. */
  public record Entry<V>(int id, @Nullable V value) {}

  /** Open addressing, at most half full. */
  private volatile @Nullable Entry<V>[] slots = newSlots(32);

  private int size;

  /** Null if nothing is known. */
  public @Nullable Entry<V> find(int id) {
    @Nullable Entry<V>[] table = slots;
    for (int probe = hash(id); ; probe++) {
      Entry<V> entry = table[probe & (table.length - 1)];
      if (entry == null || entry.id == id) {
        return entry;
      }
    }
  }

  /** Keeps a value unless one is known, and returns the one that is kept. */
  public synchronized @Nullable V keep(int id, @Nullable V value) {
    Entry<V> known = find(id);
    if (known != null) {
      return known.value;
    }
    if (2 * ++size > slots.length) {
      @Nullable Entry<V>[] larger = newSlots(4 * slots.length);
      for (Entry<V> entry : slots) {
        if (entry != null) {
          place(entry, larger);
        }
      }
      slots = larger;
    }
    place(new Entry<>(id, value), slots);
    return value;
  }

  private void place(Entry<V> entry, @Nullable Entry<V>[] table) {
    int probe = hash(entry.id);
    while (table[probe & (table.length - 1)] != null) {
      probe++;
    }
    table[probe & (table.length - 1)] = entry;
  }

  private static int hash(int id) {
    return Integer.rotateLeft(id * 0x9E3779B1, 16);
  }

  @SuppressWarnings("unchecked") // Java has no generic arrays.
  private @Nullable Entry<V>[] newSlots(int length) {
    return (Entry<V>[]) new Entry<?>[length];
  }
}
