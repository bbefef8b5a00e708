package dev.thicket.internal.engine.lr.construction;

import dev.thicket.internal.engine.lr.items.Core;
import java.util.BitSet;

/** Knuth's LR(1): a state remembers every lookahead. */
final class CanonicalSplitter implements Splitter {
  @Override
  public boolean splits(Core core) {
    return true;
  }

  @Override
  public BitSet carry(Core target, int variable, BitSet source) {
    return source;
  }
}
