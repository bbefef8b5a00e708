package dev.thicket.internal.engine.characters;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * What a state of the {@link CharacterAutomaton} does with a class of characters. Its fields are
 * final, so a thread that finds a move without a lock sees all of it.
 */
final class CharacterMove {
  /** How a run goes on. */
  enum Kind {
    /** It reads the character. */
    READ,
    /** It takes callers back from its stack, and then tries the character again. */
    RETURN,
    REJECT,
    GIVE_UP
  }

  private static final int[] NONE = {};

  static final CharacterMove REJECT = new CharacterMove(Kind.REJECT, 0);
  static final CharacterMove GIVE_UP = new CharacterMove(Kind.GIVE_UP, 0);

  final Kind kind;

  /** The row of the next state. */
  final int target;

  /** The number of threads in the state that returns. */
  final int threadCount;

  /** For each thread after the character, the index of its thread before, and its script. */
  final int[] origins;

  final int[] scripts;

  /** The lists of callers that go onto the run's stack after the character, outermost first. */
  final int[] pushed;

  /** For each of {@link #pushed}, the number of threads that are left after it. */
  final int[] threadsLeft;

  /** As {@link ThreadStep#hasCycle}. Such a move is right for a verdict, but not for a tree. */
  final boolean hasCycle;

  /** Whether it reads, and a tree needs no more than {@link #origins} and {@link #scripts}. */
  final boolean isPlain;

  /** A move that does not read. */
  CharacterMove(Kind kind, int threadCount) {
    this.kind = kind;
    this.threadCount = threadCount;
    target = 0;
    origins = NONE;
    scripts = NONE;
    pushed = NONE;
    threadsLeft = NONE;
    hasCycle = false;
    isPlain = false;
  }

  CharacterMove(ThreadStep step, IntList pushed, IntList threadsLeft, int target) {
    kind = Kind.READ;
    threadCount = 0;
    this.target = target;
    origins = step.origins.toIntArray();
    scripts = step.scripts.toIntArray();
    this.pushed = pushed.isEmpty() ? NONE : pushed.toIntArray();
    this.threadsLeft = pushed.isEmpty() ? NONE : threadsLeft.toIntArray();
    hasCycle = step.hasCycle;
    isPlain = !hasCycle && pushed.isEmpty();
  }

  /**
   * Whether each thread keeps its index and touches no node, so that a tree need not know of it.
   */
  boolean isSilent() {
    for (int thread = 0; thread < origins.length; thread++) {
      if (origins[thread] != thread || scripts[thread] != NodeScripts.NOTHING) {
        return false;
      }
    }
    return isPlain;
  }
}
