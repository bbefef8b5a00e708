package dev.thicket.internal.base.util;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values from 0, in the order in which they are first seen. */
public final class Numbering<T> {
  private final Map<T, Integer> numbers = new HashMap<>();
  public final List<T> values = new ArrayList<>();

  public int numberOf(T value) {
    Integer number = numbers.get(value);
    if (number == null) {
      number = values.size();
      numbers.put(value, number);
      values.add(value);
    }
    return number;
  }
}
