package dev.thicket.internal.base.util;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers distinct values from 0, in the order in which they are first seen. */
public final class Numbering<T> {
  private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
  public final List<T> values = new ArrayList<>();

  public int numberOf(T value) {
    int number = numbers.getOrDefault(value, values.size());
    if (number == values.size()) {
      numbers.put(value, number);
      values.add(value);
    }
    return number;
  }
}
