package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.List;

/** Lists used as immutable stacks. */
final class Lists {
  private Lists() {}

  static <T> List<T> prepend(T first, List<? extends T> rest) {
    List<T> list = new ArrayList<>(rest.size() + 1);
    list.add(first);
    list.addAll(rest);
    return list;
  }
}
