package dev.thicket.internal.lexer.layout;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.scanning.MatchSource;
import dev.thicket.internal.lexer.scanning.TokenBuffer;
import dev.thicket.internal.lexer.scanning.TokenCollector;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.HashMap;
import java.util.Map;

/**
 * Passes on the tokens of a scanner, and inserts those of a {@link Layout}.
 *
 * <p>Only a line break in a <i>gap</i>, the skipped text between two tokens, can end a line. The
 * stage does not read the gaps. It looks up the next line break in the text, copies all tokens that
 * begin before it, and only then asks whether that break lay in a gap.
 *
 * <p>Inserted tokens are empty. Those that end a line or a block stand right after the last token,
 * and one that begins a block right before the next, so no node gains text by them. A line that is
 * badly indented ends the tokens with a {@link Lexicon#INVALID} one, which every engine refuses.
 */
public final class LayoutStage implements TokenStream {
  private final LayoutRoles roles;
  private final Layout layout;
  private final String text;
  private final MatchSource scanner;
  private final TokenCollector collector;
  private final TokenBuffer out;
  private final LineBreaks breaks;
  private final Indentation indentation = new Indentation(Blocks.NONE);

  /** The last token that was passed on. */
  private int lastType;

  private int lastEnd;

  /** The end of the last token or continuation. */
  private int gapStart;

  /** Whether a token was passed on since the last line ended. */
  private boolean inLine;

  /** Where the current line begins; kept only if there is indentation. */
  private int lineStart;

  /** The number of open brackets. */
  private int depth;

  /** Where the first token of the current line begins. */
  private int firstInLine;

  private int distrustFrom = Integer.MAX_VALUE;
  private final Map<Integer, String> faults = new HashMap<>();

  /** A stage for {@link #collect} if it is to keep all tokens, or else for use as a stream. */
  public LayoutStage(
      LayoutRoles roles, Lexicon lexicon, MatchSource scanner, String text, boolean keepsAll) {
    this.roles = roles;
    this.scanner = scanner;
    this.text = text;
    layout = roles.layout;
    collector = new TokenCollector(lexicon, 0);
    out = new TokenBuffer(keepsAll ? text.length() : 0);
    breaks = new LineBreaks(text);
  }

  public Tokens collect() {
    while (!scanner.isFinished() && (faults.isEmpty() || scanner.continuesAfterInvalid())) {
      Interrupts.check();
      readOn();
    }
    faults.putAll(collector.faults);
    return out.finish(collector.skipped, faults);
  }

  /** After {@link #collect}: where the line begins that ends with a bracket open, or -1. */
  public int unclosedLine() {
    return depth > 0 ? firstInLine : -1;
  }

  /**
   * For recovery from a bracket that is never closed, which would join all later lines into one.
   * From an offset on, brackets continue a line only onto text that is indented further or begins
   * with a closing bracket.
   */
  public void distrustBracketsFrom(int offset) {
    distrustFrom = offset;
  }

  @Override
  public int advance() {
    out.count = 0;
    while (out.count == 0) {
      readOn();
      collector.skipped.clear();
    }
    return out.count;
  }

  @Override
  public int[] batch() {
    return out.types;
  }

  private void readOn() {
    TokenBuffer in = collector.tokens;
    in.count = 0;
    scanner.advance(collector);
    int next = 0;
    while (next < in.count) {
      int type = in.types[next];
      int start = in.starts[next];
      if (breaks.next(gapStart) < start || type == Lexicon.END) {
        if (start > distrustFrom && roles.nesting[type] >= 0 && isOutdented(start)) {
          depth = 0;
        }
        breakLine(start);
      }
      if (type == layout.continuation()) {
        gapStart = in.ends[next++];
      } else if (type == Lexicon.END) {
        changeBlocks(depth > 0 ? 0 : -indentation.depth(), start);
        out.add(type, start, start);
        return;
      } else if (inLine || beginLine(start)) {
        next = passOn(in, next, breaks.next(start));
      } else {
        return;
      }
    }
  }

  private boolean isOutdented(int start) {
    return start - breaks.lineStart(start) <= firstInLine - breaks.lineStart(firstInLine);
  }

  private void breakLine(int nextStart) {
    if (inLine && depth <= 0 && roles.endsLine[lastType]) {
      out.add(layout.newline(), lastEnd, lastEnd);
      inLine = false;
      depth = 0;
    }
    if (!inLine && layout.indent() != TokenType.NONE) {
      lineStart = breaks.lineStart(nextStart);
    }
  }

  /** Opens and closes blocks for a new line. Returns false if bad indentation ends the tokens. */
  private boolean beginLine(int start) {
    inLine = true;
    firstInLine = start;
    if (layout.indent() != TokenType.NONE) {
      int before = indentation.depth();
      indentation.enter(text, lineStart, start);
      if (indentation.fault != null) {
        faults.put(lineStart, indentation.fault);
        if (scanner.continuesAfterInvalid()) {
          changeBlocks(Math.min(0, indentation.depth() - before), start);
          before = Math.min(before, indentation.depth());
        }
        out.add(Lexicon.INVALID, lineStart, indentation.end);
        if (!scanner.continuesAfterInvalid()) {
          return false;
        }
      }
      changeBlocks(indentation.depth() - before, start);
    }
    return true;
  }

  private void changeBlocks(int change, int nextStart) {
    if (change > 0) {
      out.add(layout.indent(), nextStart, nextStart);
    }
    for (int closed = change; closed < 0; closed++) {
      out.add(layout.dedent(), lastEnd, lastEnd);
    }
  }

  /**
   * Copies a token and those after it that begin by an offset, and returns the index after them.
   */
  private int passOn(TokenBuffer in, int first, int lineBreak) {
    out.reserve(in.count - first, in.ends[in.count - 1]);
    byte[] nesting = roles.nesting;
    int next = first;
    int size = out.count;
    int open = depth;
    do {
      int type = in.types[next];
      if (nesting[type] == LayoutRoles.STOP) {
        break;
      }
      open += nesting[type];
      out.types[size] = type;
      out.starts[size] = in.starts[next];
      out.ends[size++] = in.ends[next++];
    } while (next < in.count && in.starts[next] <= lineBreak);
    out.count = size;
    depth = open;
    lastType = in.types[next - 1];
    lastEnd = in.ends[next - 1];
    gapStart = lastEnd;
    return next;
  }
}
