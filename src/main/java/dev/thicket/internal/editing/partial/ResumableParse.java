package dev.thicket.internal.editing.partial;

import dev.thicket.internal.editing.errors.ModeTokens;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A lexer and a parser in the midst of an input of text and of tokens that the caller names. It
 * never changes. After such a token the lexer starts anew.
 */
public final class ResumableParse {
  private final Prospects prospects;

  /** The input up to the last token that was named, and the parser after that. */
  private final @Nullable Chunk done;

  private final Prefix start;

  /** The text since then. */
  private final Rope text;

  /** Null once a token was refused. */
  private final @Nullable FedText fed;

  /** Before any input, given the parser before any token. */
  public ResumableParse(Prospects prospects, Prefix empty) {
    this(prospects, null, empty, Rope.EMPTY, FedText.empty(prospects, empty));
  }

  private ResumableParse(
      Prospects prospects, @Nullable Chunk done, Prefix start, Rope text, @Nullable FedText fed) {
    this.prospects = prospects;
    this.done = done;
    this.start = start;
    this.text = text;
    this.fed = fed;
  }

  /** After more text. */
  public ResumableParse text(String chunk) {
    FedText longer = Objects.requireNonNull(fed).append(chunk);
    return new ResumableParse(prospects, done, start, text.append(chunk), longer);
  }

  /**
   * After one token that the caller names. {@code alone} is its pieces, and then the end of input.
   */
  public ResumableParse token(String tokenText, Tokens alone) {
    Chunk ended = ended();
    int count = Chunk.openCount(prospects.lexicon, ended.text(), ended.tokens());
    Prefix before = start.read(ended.tokens().types, 0, count);
    if (before == null) {
      return new ResumableParse(prospects, done, start, text, null);
    }
    Chunk flushed = new Chunk(ended.text(), ended.tokens(), count, done);
    Chunk finished = new Chunk(tokenText, alone, alone.count - 1, flushed);
    Prefix after = before.read(alone.types, 0, finished.count());
    return after == null
        ? new ResumableParse(prospects, finished, before, Rope.EMPTY, null)
        : new ResumableParse(
            prospects, finished, after, Rope.EMPTY, FedText.empty(prospects, after));
  }

  /** Whether a token was refused that no further text can change. */
  public boolean hasFailed() {
    return fed == null;
  }

  public boolean canEnd() {
    return outlook().canEnd();
  }

  /** Whether some sentence begins with the input so far. */
  public boolean isViable() {
    return !outlook().types().isEmpty();
  }

  /** The types that may come next, or that the {@link #unfinished} text may become. */
  public IntList expected() {
    // A caller who names the tokens is not bound by the lexer's modes.
    BitSet types =
        done != null && text.length == 0
            ? prospects.next(start, ModeTokens.UNKNOWN)
            : outlook().types();
    return IntArrayList.toList(types.stream().filter(type -> type != Lexicon.END));
  }

  /** The text that is not settled, if its tokens are refused as they stand. */
  public String unfinished() {
    int offset = outlook().unfinished();
    return offset == Outlook.FINISHED ? "" : text.from(offset);
  }

  /** All that was fed. */
  public String allText() {
    return (done == null ? "" : done.allText()) + text.from(0);
  }

  /** The length of the input up to the last token that was named. */
  public int namedLength() {
    return done == null ? 0 : done.allText().length();
  }

  /** The tokens of {@link #allText} if the input ends here; null if they are the lexer's own. */
  public @Nullable Tokens allTokens() {
    return done == null ? null : ended().allTokens();
  }

  private Chunk ended() {
    String last = text.from(0);
    Lexer lexer = prospects.lexer;
    Tokens tokens =
        (lexer.isContextual() ? lexer.guidedBy(() -> List.of(start)) : lexer).tokenize(last);
    return new Chunk(last, tokens, tokens.count, done);
  }

  private Outlook outlook() {
    return Objects.requireNonNull(fed).outlook();
  }
}
