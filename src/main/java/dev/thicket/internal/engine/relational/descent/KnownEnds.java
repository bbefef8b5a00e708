package dev.thicket.internal.engine.relational.descent;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * By nonterminal and token, the ends of its matches, the preferred first. The entries of a token
 * are chained, since few calls begin at each.
 */
final class KnownEnds {
  static final int NO_LIMIT = Integer.MAX_VALUE;

  /** The ends are all that there are up to a limit. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and nobody changes the array.
  record Entry(int nonterminal, int[] ends, int limit, @Nullable Entry earlier) {}

  private @Nullable Entry[] latest = {};

  void put(int nonterminal, int token, int[] ends, int limit) {
    if (token >= latest.length) {
      latest = Arrays.copyOf(latest, Math.max(token + 1, 2 * latest.length));
    }
    latest[token] = new Entry(nonterminal, ends, limit, latest[token]);
  }

  /** The entry of a call, if one holds at least up to a limit. */
  @Nullable Entry get(int nonterminal, int token, int limit) {
    Entry entry = token < latest.length ? latest[token] : null;
    while (entry != null && entry.nonterminal != nonterminal) {
      entry = entry.earlier;
    }
    return entry != null && entry.limit >= limit ? entry : null;
  }
}
