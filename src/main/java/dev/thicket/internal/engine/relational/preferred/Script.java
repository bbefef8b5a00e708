package dev.thicket.internal.engine.relational.preferred;

import dev.thicket.internal.engine.relational.closure.Rung;

/**
 * The encoding of a <i>script</i>: one derivation with a hole, as an {@code int[]} of instructions
 * in pre-order. An instruction has its operation in the low bits and its argument above them.
 */
final class Script {
  /** Whatever the input with this index derives. */
  static final int INPUT = 0;

  /** The shift with this id. */
  static final int SHIFT = 1;

  /** The call with this id, whose callee follows up to the matching {@link #CLOSE}. */
  static final int CALL = 2;

  /** The call with this id, whose callee follows. Its target is nulled at the next close. */
  static final int TAIL_CALL = 3;

  /** The call with this id, whose callee is nulled. Its target follows. */
  static final int NULL_CALL = 4;

  /** Nulls this state, and ends all tail calls back to the innermost {@link #CALL}, and that. */
  static final int CLOSE = 5;

  private static final int BITS = 4;

  private Script() {}

  static int of(int operation, int argument) {
    return argument << BITS | operation;
  }

  /** The calls of a path, given the ids of its {@link Rung}s. */
  static int[] ofRungs(int[] path) {
    int[] script = new int[path.length];
    for (int i = 0; i < path.length; i++) {
      script[i] = of(Rung.isViaCallee(path[i]) ? TAIL_CALL : NULL_CALL, Rung.callId(path[i]));
    }
    return script;
  }

  static int operation(int instruction) {
    return instruction & ((1 << BITS) - 1);
  }

  static int argument(int instruction) {
    return instruction >> BITS;
  }

  /** Whether the argument of an instruction is the id of a transition. */
  static boolean isTransition(int instruction) {
    return operation(instruction) != INPUT && operation(instruction) != CLOSE;
  }

  /** The index of the first instruction with an operation, from an index on; or -1. */
  static int indexOf(int[] script, int operation, int from) {
    for (int at = from; at < script.length; at++) {
      if (operation(script[at]) == operation) {
        return at;
      }
    }
    return -1;
  }
}
