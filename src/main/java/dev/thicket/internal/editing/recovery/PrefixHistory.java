package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads tokens up to an error, and gives the parser as it was before each of the last {@link
 * #LENGTH} tokens.
 */
final class PrefixHistory {
  private static final int LENGTH = 256;

  /** Most repairs lie near the error, so parsers are made when asked for, this many at a time. */
  private static final int BLOCK = 16;

  private final int[] types;
  private final RepairCandidate start;
  private final int last;

  /** The parsers made so far, by their distance from the last token read. */
  private final @Nullable Prefix[] known = new Prefix[LENGTH];

  /** The index of the refused token, or the number of tokens if the input is accepted. */
  final int refused;

  /** Reads on from a candidate. */
  PrefixHistory(RepairCandidate start, Tokens tokens) {
    this.start = start;
    types = tokens.types;
    Prefix.Reach reach = start.prefix().reach(types, start.index(), tokens.count - 1);
    last = reach.index();
    known[0] = reach.prefix();
    boolean accepts = last == tokens.count - 1 && reach.prefix().read(types[last]) != null;
    refused = accepts ? tokens.count : last;
  }

  /** The first index that {@link #before} can be asked for. */
  int oldest() {
    return Math.max(start.index(), last - LENGTH + 1);
  }

  /** The parser before a token, with no edits. */
  RepairCandidate before(int index) {
    if (known[last - oldest()] == null && index < last) {
      known[last - oldest()] = start.prefix().read(types, start.index(), oldest());
    }
    if (known[last - index] == null) {
      int first = Math.max(oldest(), index - BLOCK + 1);
      known[last - first] = at(oldest()).read(types, oldest(), first);
      for (int i = first; i < index; i++) {
        known[last - i - 1] = at(i).read(types[i]);
      }
    }
    return new RepairCandidate(at(index), index, null);
  }

  private Prefix at(int index) {
    return Objects.requireNonNull(known[last - index]);
  }
}
