package dev.thicket.internal.engine.relational.dag;

import dev.thicket.internal.engine.relational.closure.AtomicClosure;
import dev.thicket.internal.engine.relational.closure.AtomicState;
import dev.thicket.internal.engine.relational.closure.AtomicState.Derivative;
import dev.thicket.internal.grammar.network.FirstSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * The states that may read the next token, and the types that they can read. It depends only on the
 * top vertex and those right under it, which are always in the top factor.
 */
public record NextShifts(IntList holes, BitSet types) {
  /** Those of a stack, which its top factor keeps. */
  public static NextShifts of(FactorStack stack, FirstSets first) {
    Factor factor = stack.peek(0);
    NextShifts known = factor.nextShifts;
    if (known == null) {
      known = of(new UnfoldedStack(stack).top, first);
      factor.nextShifts = known;
    }
    return known;
  }

  /** Whether a type is among those of a top vertex, which is quicker to tell than all of them. */
  public static boolean canRead(Vertex top, int type) {
    for (int edge = 0; edge < top.states.length; edge++) {
      AtomicClosure closure = top.states[edge].closure();
      if (closure.reads(type) || (closure.isNullable() && returnsTo(top.targets[edge], type))) {
        return true;
      }
    }
    return false;
  }

  private static boolean returnsTo(Vertex under, int type) {
    for (AtomicState state : under.states) {
      if (state.returnsWith(type)) {
        return true;
      }
    }
    return false;
  }

  public static NextShifts of(Vertex top, FirstSets first) {
    BitSet holes = new BitSet();
    for (int edge = 0; edge < top.states.length; edge++) {
      AtomicClosure closure = top.states[edge].closure();
      holes.set(closure.root());
      if (closure.isNullable()) {
        for (AtomicState under : top.targets[edge].states) {
          for (Derivative derivative : under.returns()) {
            holes.set(derivative.hole());
          }
        }
      }
    }
    BitSet types = new BitSet();
    IntList listed = new IntArrayList();
    for (int hole = holes.nextSetBit(0); hole >= 0; hole = holes.nextSetBit(hole + 1)) {
      listed.add(hole);
      types.or(first.of(hole));
    }
    return new NextShifts(listed, types);
  }
}
