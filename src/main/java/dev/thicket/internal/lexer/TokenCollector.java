package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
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
    return tokens.finish(skipped, Map.of());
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
  public int addPlain(Window window) {
    tokens.reserve(window.count(), window.end());
    int[] types = tokens.types;
    int[] starts = tokens.starts;
    int[] ends = tokens.ends;
    int size = tokens.count;
    int start = offset;
    for (int word = Window.word(window.from); word <= Window.word(window.to - 1); word++) {
      for (long bits = window.restarts[word]; bits != 0; bits &= bits - 1) {
        int restart = Window.index(word, bits);
        int yielded = window.yieldOf(restart);
        if (Yield.isSpecial(yielded)) {
          tokens.count = size;
          offset = start;
          return restart;
        }
        types[size] = yielded;
        starts[size] = start;
        start = window.offsetOf(restart);
        ends[size] = start;
        size += Yield.ordinaryCount(yielded);
      }
    }
    tokens.count = size;
    offset = start;
    return window.to;
  }
}
