package dev.thicket.internal.tables;

import java.util.BitSet;

/** Knuth's LR(1): a state remembers every lookahead. */
final class Canonical implements Splitter {
  @Override
  public boolean splits(Core core) {
    return true;
  }

  @Override
  public BitSet carry(Core target, int variable, BitSet source) {
    return source;
  }
}
