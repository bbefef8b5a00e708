package dev.thicket.internal.engine.relational.best;

import dev.thicket.internal.engine.relational.best.Fragment.Transitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The transitions of {@link Fragment}s in one array, where equal ones are stored once and stay in
 * the cache. It only grows, and is safe to share between threads.
 *
 * <p>A fragment is known by the offset of the <i>record</i> of its shown transitions. A record is
 * the integers below, and then its transitions: the four lists of {@link Transitions}, in order.
 */
final class FragmentPool {
  /** The offset of the record of the fragment's full transitions. */
  static final int FULL = 0;

  /** The offsets at which the later lists begin, and at which the last ends. */
  static final int FILLING = 1;

  static final int CLOSING = 2;
  static final int AFTER = 3;
  static final int END = 4;

  /** Where those before begin, counted from the record. */
  static final int BEFORE = 5;

  private final IntArrayList records = new IntArrayList();
  private final Map<Fragment, Integer> offsets = new HashMap<>();
  private volatile int[] published = IntArrays.EMPTY_ARRAY;

  /** The array, with all that has been added so far. */
  int[] records() {
    return published;
  }

  /** The offset of a fragment. */
  synchronized int add(Fragment fragment) {
    Integer known = offsets.get(fragment);
    if (known != null) {
      return known;
    }
    int shown = append(fragment.shown());
    records.set(shown + FULL, append(fragment.full()));
    offsets.put(fragment, shown);
    published = records.elements();
    return shown;
  }

  private int append(Transitions transitions) {
    int record = records.size();
    records.size(record + BEFORE);
    records.addAll(transitions.before());
    records.set(record + FILLING, records.size());
    records.addAll(transitions.filling());
    records.set(record + CLOSING, records.size());
    records.addAll(transitions.closing());
    records.set(record + AFTER, records.size());
    records.addAll(transitions.after());
    records.set(record + END, records.size());
    return record;
  }
}
