package dev.thicket.internal.grammar.network;

/**
 * The order that decides which tree of an ambiguous input is the preferred one.
 *
 * <p>Write two derivations from the same state and token as their transitions in pre-order. At the
 * first place where they differ, both leave the same state. The derivation whose transition that
 * state {@linkplain Network#from lists} first is preferred. With {@code e : e '+' e | 'a'}, the
 * derivation of {@code (a+a)+a} begins with the first alternative twice, and so beats {@code
 * a+(a+a)}.
 *
 * <p>Everything that finds a preferred tree rests on one of two consequences:
 *
 * <ul>
 *   <li>A depth-first search that tries each state's transitions as they are listed meets the
 *       preferred derivation first.
 *   <li>Each part of the preferred derivation is the preferred one for its own state and tokens. So
 *       a choice among the derivations of one span can be made once, whatever surrounds it.
 * </ul>
 */
public final class PreferenceOrder {
  private PreferenceOrder() {}

  /** Whether the first of two transitions of one state, given by their ids, is preferred. */
  public static boolean precedes(int first, int second) {
    return first < second;
  }
}
