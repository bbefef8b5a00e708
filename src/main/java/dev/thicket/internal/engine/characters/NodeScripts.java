package dev.thicket.internal.engine.characters;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * Numbers <i>scripts</i>: the nodes that begin and end between two characters, as a list of events.
 * A script's number is its offset in {@link #code}, where it ends with {@link #STOP}.
 *
 * <p>A call that comes last in its rule takes over its caller's frame, or else a right-recursive
 * list would fill the stack. So one frame may open many nodes, each the last child of the one
 * before, and one {@link #CLOSE} ends them all.
 */
final class NodeScripts {
  /** The script with no events. */
  static final int NOTHING = 0;

  static final int STOP = -1;

  /** Ends the innermost node, and with it each node around it that was opened by the same frame. */
  static final int CLOSE = -2;

  private final Map<IntList, Integer> numbers = new HashMap<>(Map.of(IntList.of(), NOTHING));
  private final IntArrayList code = IntArrayList.of(STOP);

  /**
   * The event that begins a node, which is not negative.
   *
   * @param endsWithParent whether the frame that opens it has opened its parent too
   */
  static int open(int production, boolean endsWithParent) {
    return production << 1 | (endsWithParent ? 1 : 0);
  }

  static int production(int open) {
    return open >>> 1;
  }

  static boolean endsWithParent(int open) {
    return (open & 1) != 0;
  }

  int numberOf(IntList events) {
    Integer number = numbers.get(events);
    if (number == null) {
      number = code.size();
      code.addAll(events);
      code.add(STOP);
      numbers.put(new IntArrayList(events), number);
    }
    return number;
  }

  /** The scripts so far, which later ones do not change. */
  int[] code() {
    return code.elements();
  }

  int size() {
    return code.size();
  }
}
