package dev.thicket.internal.tables;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers distinct values from 0, in the order in which they are first seen. */
final class Numbering<T> {
  private final Object2IntOpenHashMap<T> numbers = new Object2IntOpenHashMap<>();
  final List<T> values = new ArrayList<>();

  int numberOf(T value) {
    int number = numbers.getOrDefault(value, values.size());
    if (number == values.size()) {
      numbers.put(value, number);
      values.add(value);
    }
    return number;
  }
}
