package dev.thicket.internal.lexer.layout;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The state of a layout between two tokens, for lexers that go one token at a time and may go back.
 * It gives the tokens that a {@link LayoutStage} does, and holds no offsets.
 *
 * @param inLine whether a token has come since the last line ended
 * @param mayEnd whether a line may end after the last token
 * @param brackets the number of open brackets
 */
public record LineState(boolean inLine, boolean mayEnd, int brackets, Blocks blocks) {
  /** Before the first token. */
  public static final LineState START = new LineState(false, false, 0, Blocks.NONE);

  /** In place of the start of a line, where the gap before a token has no line break. */
  public static final int SAME_LINE = -1;

  /**
   * What is inserted before a token.
   *
   * @param tokens the type, start and end of each
   * @param fault why the {@link Lexicon#INVALID} one among them is, if there is one
   * @param after the state before the token itself
   */
  public record Inserted(IntList tokens, @Nullable String fault, LineState after) {}

  /** The start of the last line that begins in some skipped text, or else {@code lineStart}. */
  public static int lineStartAfter(String text, int start, int end, int lineStart) {
    for (int at = end; at > start; at--) {
      if (text.charAt(at - 1) == '\n' || text.charAt(at - 1) == '\r') {
        return at;
      }
    }
    return lineStart;
  }

  /**
   * What is inserted before a token, or null if nothing is and the state stays.
   *
   * @param lastEnd where the gap before the token begins
   * @param lineStart where the last line in that gap begins, or {@link #SAME_LINE}
   * @param start where the token begins
   * @param isEnd whether the token is the end of input
   */
  public @Nullable Inserted before(
      LayoutRoles roles, String text, int lastEnd, int lineStart, int start, boolean isEnd) {
    boolean endsLine = inLine && mayEnd && brackets <= 0 && (isEnd || lineStart != SAME_LINE);
    if (inLine && !endsLine && !isEnd) {
      return null;
    }
    Layout layout = roles.layout;
    IntList tokens = new IntArrayList();
    if (endsLine) {
      add(tokens, layout.newline(), lastEnd, lastEnd);
    }
    int open = endsLine ? 0 : brackets;
    if (isEnd) {
      for (int left = open > 0 ? 0 : blocks.depth(); left > 0; left--) {
        add(tokens, layout.dedent(), lastEnd, lastEnd);
      }
      return new Inserted(tokens, null, START);
    } else if (layout.indent() == TokenType.NONE) {
      return new Inserted(tokens, null, new LineState(true, false, open, blocks));
    }
    int from = lineStart == SAME_LINE ? lastEnd : lineStart;
    Indentation indentation = new Indentation(blocks);
    indentation.enter(text, from, start);
    for (int left = blocks.depth() - indentation.depth(); left > 0; left--) {
      add(tokens, layout.dedent(), lastEnd, lastEnd);
    }
    if (indentation.fault != null) {
      add(tokens, Lexicon.INVALID, from, indentation.end);
    }
    if (indentation.depth() > blocks.depth()) {
      add(tokens, layout.indent(), start, start);
    }
    return new Inserted(
        tokens, indentation.fault, new LineState(true, false, open, indentation.blocks));
  }

  /** The state after a token of the text, or a piece of one. */
  public LineState after(LayoutRoles roles, int type) {
    int nesting = roles.nesting[type] == LayoutRoles.STOP ? 0 : roles.nesting[type];
    return nesting == 0 && inLine && mayEnd == roles.endsLine[type]
        ? this
        : new LineState(true, roles.endsLine[type], brackets + nesting, blocks);
  }

  /** Written out, since a record's generated methods are slow until the JIT has compiled them. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LineState that
        && inLine == that.inLine
        && mayEnd == that.mayEnd
        && brackets == that.brackets
        && blocks.equals(that.blocks);
  }

  @Override
  public int hashCode() {
    return 31 * blocks.hashCode() + brackets;
  }

  private static void add(IntList tokens, int type, int start, int end) {
    tokens.add(type);
    tokens.add(start);
    tokens.add(end);
  }
}
