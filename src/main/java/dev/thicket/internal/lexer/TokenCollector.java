package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;

/** Gathers all matches of a text into {@link Tokens}. */
final class TokenCollector implements MatchSink {
  final TokenBuffer tokens;
  final IntArrayList skipped = new IntArrayList();

  private final Lexicon lexicon;

  /** Where the next match begins. */
  private int offset;

  TokenCollector(Lexicon lexicon, int textLength) {
    this.lexicon = lexicon;
    tokens = new TokenBuffer(textLength);
  }

  Tokens collect(MatchSource scanner) {
    while (!scanner.isFinished()) {
      Interrupts.check();
      scanner.advance(this);
    }
    return new Tokens(tokens.types, tokens.starts, tokens.ends, tokens.count, skipped);
  }

  @Override
  public void add(int yielded, int end) {
    if (Yield.isKeptAside(yielded)) {
      skipped.add(Yield.type(yielded));
      skipped.add(offset);
      skipped.add(end);
    } else if (Yield.isSpecial(yielded)) {
      IntList pieces = lexicon.types().get(Yield.type(yielded)).pieces();
      for (int i = 0; i < pieces.size(); i++) {
        String literal = lexicon.types().get(pieces.getInt(i)).literal();
        addToken(pieces.getInt(i), offset + Objects.requireNonNull(literal).length());
      }
    } else if (yielded != Yield.NOTHING) {
      addToken(yielded, end);
    }
    offset = end;
  }

  private void addToken(int type, int end) {
    tokens.add(type, offset, end);
    offset = end;
  }

  @Override
  public int addPlain(Window window, int from) {
    tokens.reserve(window.count - from, window.end());
    int[] types = tokens.types;
    int[] starts = tokens.starts;
    int[] ends = tokens.ends;
    int size = tokens.count;
    int start = offset;
    int i = from;
    for (int limit = window.count; i < limit; i++) {
      int yielded = window.yieldOf(i);
      if (Yield.isSpecial(yielded)) {
        break;
      }
      int end = window.offsetOf(i);
      types[size] = yielded;
      starts[size] = start;
      ends[size] = end;
      size += Yield.ordinaryCount(yielded);
      start = end;
    }
    tokens.count = size;
    offset = start;
    return i;
  }
}
