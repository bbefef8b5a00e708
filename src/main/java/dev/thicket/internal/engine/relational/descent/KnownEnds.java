package dev.thicket.internal.engine.relational.descent;

import org.jspecify.annotations.Nullable;

/**
 * By nonterminal and token, all ends of its matches, the preferred first. The entries of a token
 * are chained, since few calls begin at each.
 */
final class KnownEnds {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
  private record Entry(int nonterminal, int[] ends, @Nullable Entry earlier) {}

  private final @Nullable Entry[] latest;

  KnownEnds(int tokenCount) {
    latest = new Entry[tokenCount];
  }

  void put(int nonterminal, int token, int[] ends) {
    latest[token] = new Entry(nonterminal, ends, latest[token]);
  }

  int @Nullable [] get(int nonterminal, int token) {
    for (Entry entry = latest[token]; entry != null; entry = entry.earlier) {
      if (entry.nonterminal == nonterminal) {
        return entry.ends;
      }
    }
    return null;
  }
}
