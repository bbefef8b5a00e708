package dev.thicket.internal.lexer.tokens;

import dev.thicket.internal.base.util.Meter;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What contextual lexing asks of a parser that has read some tokens. It never changes. */
public interface ParserState {
  /** The state after one more token, or null if no sentence goes on with it. */
  @Nullable ParserState read(int type);

  /** As {@link #read(int)}, on the budget of a longer job; null stands for one of its own. */
  default @Nullable ParserState read(int type, @Nullable Meter meter) {
    return read(type);
  }

  /** A state, and the index of the first token that it has not read. */
  interface Progress {
    ParserState prefix();

    int index();
  }

  /** Reads a range of tokens, up to the first that is refused. */
  Progress reach(int[] types, int from, int to);

  /** Whether {@link #read} would succeed. */
  boolean allows(int type);

  /** Whether some sentence goes on with one type or more in a row. */
  boolean allows(IntList types);

  /**
   * All types that it {@linkplain #allows(int) allows}, and perhaps more. Do not change the set.
   */
  BitSet nextTypes();
}
