package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Gathers all matches of a text into {@link Tokens}. */
public final class TokenCollector implements MatchSink {
  /** A skipped token is its type, start and end. */
  private static final int SKIPPED_WIDTH = 3;

  public final TokenBuffer tokens;
  public final IntArrayList skipped = new IntArrayList();

  /** As {@link Tokens#faults}. */
  public final Map<Integer, String> faults = new HashMap<>();

  private final Lexicon lexicon;

  /** Where the last token ends, even if it has been taken out of the buffer. */
  private int lastEnd;

  /** Where the next match begins. */
  private int offset;

  public TokenCollector(Lexicon lexicon, int textLength) {
    this.lexicon = lexicon;
    tokens = new TokenBuffer(textLength);
  }

  public Tokens collect(MatchSource scanner) {
    while (!scanner.isFinished()) {
      Interrupts.check();
      scanner.advance(this);
    }
    return finish();
  }

  /** The tokens so far. No more may be added. */
  public Tokens finish() {
    return tokens.finish(skipped, faults);
  }

  @Override
  public void add(int code, int end) {
    if (MatchCode.isKeptAside(code)) {
      skipped.add(MatchCode.type(code));
      skipped.add(offset);
      skipped.add(end);
    } else if (MatchCode.isSpecial(code)) {
      addPieces(lexicon.types().get(MatchCode.type(code)).pieces(), end);
    } else if (code != MatchCode.NOTHING) {
      addToken(code, end);
    }
    offset = end;
  }

  /** If all since the mode was entered is skipped, as a comment is, the token covers it. */
  @Override
  public void addUnclosed(int entered, int end, String fault) {
    if (lastEnd <= entered) {
      offset = entered;
      while (!skipped.isEmpty() && skipped.topInt() > entered) {
        skipped.size(skipped.size() - SKIPPED_WIDTH);
      }
    }
    faults.put(offset, fault);
    addToken(Lexicon.INVALID, end);
  }

  /** Cuts a split token. One that a caller supplies may be empty, and then so are its pieces. */
  private void addPieces(IntList pieces, int end) {
    for (int i = 0; i < pieces.size(); i++) {
      String literal = Objects.requireNonNull(lexicon.types().get(pieces.getInt(i)).literal());
      addToken(pieces.getInt(i), Math.min(end, offset + literal.length()));
    }
  }

  private void addToken(int type, int end) {
    tokens.add(type, offset, end);
    lastEnd = end;
    offset = end;
  }

  @Override
  public int addPlain(MatchWindow window) {
    tokens.reserve(window.count(), window.end());
    int[] types = tokens.types;
    int[] starts = tokens.starts;
    int[] ends = tokens.ends;
    int size = tokens.count;
    int start = offset;
    for (int word = MatchWindow.word(window.from);
        word <= MatchWindow.word(window.to - 1);
        word++) {
      for (long bits = window.restarts[word]; bits != 0; bits &= bits - 1) {
        int restart = MatchWindow.index(word, bits);
        int code = window.codeOf(restart);
        if (MatchCode.isSpecial(code)) {
          moveTo(size, start);
          return restart;
        }
        // Skipped text is stored too, and then overwritten, which saves a branch.
        types[size] = code;
        starts[size] = start;
        start = window.offsetOf(restart);
        ends[size] = start;
        size += MatchCode.ordinaryCount(code);
      }
    }
    moveTo(size, start);
    return window.to;
  }

  private void moveTo(int count, int next) {
    lastEnd = count > tokens.count ? tokens.ends[count - 1] : lastEnd;
    tokens.count = count;
    offset = next;
  }
}
