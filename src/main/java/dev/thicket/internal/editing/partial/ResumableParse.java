package dev.thicket.internal.editing.partial;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A lexer and a parser in the midst of an input. It never changes.
 *
 * <p>The lexer has no state to keep. The input is cut at the last place from which lexing anew
 * gives the same tokens whatever comes later. What is before the cut has been read by a {@link
 * Prefix} for good, and the {@link TentativeTail} after it is lexed again with each new chunk.
 */
public final class ResumableParse {
  private final Lexicon lexicon;
  private final Lexer lexer;

  /** The parser at the cut; null once a token was refused. */
  private final @Nullable Prefix prefix;

  private final @Nullable Chunk done;
  private final TentativeTail tail;

  /** Before any input, given the parser before any token. */
  public ResumableParse(Lexicon lexicon, Lexer lexer, Prefix empty) {
    this(lexicon, lexer, empty, null, "");
  }

  private ResumableParse(
      Lexicon lexicon, Lexer lexer, @Nullable Prefix prefix, @Nullable Chunk done, String tail) {
    this.lexicon = lexicon;
    this.lexer = lexer;
    this.prefix = prefix;
    this.done = done;
    this.tail = new TentativeTail(lexicon, lexer, tail);
  }

  /** After more text. */
  public ResumableParse text(String chunk) {
    ResumableParse longer = new ResumableParse(lexicon, lexer, prefix, done, tail.text + chunk);
    TentativeTail all = longer.tail;
    int offset = all.cut();
    int count = all.countBefore(offset);
    Prefix atCut = longer.read(count);
    if (atCut == null || longer.read(atCut, count, all.settledCount()) == null) {
      return new ResumableParse(lexicon, lexer, null, done, all.text);
    } else if (offset == 0) {
      return longer;
    }
    Chunk finished = new Chunk(all.text.substring(0, offset), all.tokens, count, done);
    return new ResumableParse(lexicon, lexer, atCut, finished, all.text.substring(offset));
  }

  /**
   * After one token that the caller names. {@code alone} is its pieces, and then the end of input.
   */
  public ResumableParse token(String text, Tokens alone) {
    Prefix before = read(tail.openCount());
    if (before == null) {
      return new ResumableParse(lexicon, lexer, null, done, tail.text);
    }
    Chunk flushed = new Chunk(tail.text, tail.tokens, tail.openCount(), done);
    Chunk finished = new Chunk(text, alone, alone.count - 1, flushed);
    return new ResumableParse(
        lexicon, lexer, before.read(alone.types, 0, finished.count()), finished, "");
  }

  /** Whether a token was refused that no further text can change. */
  public boolean hasFailed() {
    return prefix == null;
  }

  public boolean canEnd() {
    return read(tail.tokens.count) != null;
  }

  /** The types that may come next, or that the {@link #unfinished} text may become. */
  public IntList expected() {
    Prefix after = read(tail.openCount());
    Prefix parser = after != null ? after : read(tail.countBefore(tail.frontier.settled()));
    return IntArrayList.toList(
        lexicon
            .offeredTypes()
            .filter(type -> type != Lexicon.END)
            .filter(type -> after != null || tail.frontier.prospects().get(type))
            .filter(type -> parser != null && parser.allows(lexicon.spelling(type))));
  }

  /** The text that is not settled, if its tokens are refused as they stand. */
  public String unfinished() {
    return read(tail.openCount()) != null ? "" : tail.text.substring(tail.frontier.settled());
  }

  /** All that was fed. */
  public String allText() {
    return ended().allText();
  }

  /** The tokens of {@link #allText}, if the input ends here. */
  public Tokens allTokens() {
    return ended().allTokens();
  }

  private Chunk ended() {
    return new Chunk(tail.text, tail.tokens, tail.tokens.count, done);
  }

  /** The parser after the tail's first tokens. */
  private @Nullable Prefix read(int count) {
    return prefix == null ? null : read(prefix, 0, count);
  }

  /** Reads a range of the tail's tokens. A passed limit is given its offset in all that was fed. */
  private @Nullable Prefix read(Prefix before, int from, int to) {
    try {
      return before.read(tail.tokens.types, from, to);
    } catch (Limits.Exceeded exceeded) {
      int token = Math.max(from, exceeded.token());
      throw exceeded.atOffset(
          (done == null ? 0 : done.allText().length()) + tail.tokens.starts[token]);
    }
  }
}
