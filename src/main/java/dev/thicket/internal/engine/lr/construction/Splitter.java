package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.engine.lr.items.Core;
import java.util.BitSet;

/**
 * What a {@link CoreCopier} asks of a construction: what a state remembers of its context, as a set
 * for each kernel item, and which states are as good as one.
 */
interface Splitter {
  /** Whether a core's states remember anything. If not, it has one state. */
  boolean splits(Core core);

  /** The set of a kernel item of a core, from that of the variable that it continues. */
  BitSet carry(Core target, int variable, BitSet source);

  /** The sets of all variables of a state, from those of its kernel. */
  default BitSet[] close(Core core, BitSet[] kernel) {
    return core.instantiate(kernel);
  }

  /** Whether {@link #mayMerge} ever holds. */
  default boolean merges() {
    return false;
  }

  /** Whether one state may stand for two of a core whose sets differ. */
  default boolean mayMerge(Core core, BitSet[] one, BitSet[] other) {
    return false;
  }
}
