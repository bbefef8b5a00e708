package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.util.Interrupts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The types of the tokens among a scanner's matches. */
final class TypeStream implements TokenStream, MatchSink {
  /** Only the last batch is shorter. */
  private static final int SHORTEST_BATCH = 64;

  private final Lexicon lexicon;
  private final MatchSource scanner;
  private int[] types = IntArrays.EMPTY_ARRAY;
  private int count;

  TypeStream(Lexicon lexicon, MatchSource scanner) {
    this.lexicon = lexicon;
    this.scanner = scanner;
  }

  @Override
  public int advance() {
    count = 0;
    while (count < SHORTEST_BATCH && !scanner.isFinished()) {
      Interrupts.check();
      scanner.advance(this);
    }
    return count;
  }

  @Override
  public int[] batch() {
    return types;
  }

  @Override
  public void add(int yielded, int end) {
    if (Yield.ordinaryCount(yielded) == 1) {
      reserve(1);
      types[count++] = yielded;
    } else if (Yield.isSpecial(yielded) && !Yield.isKeptAside(yielded)) {
      IntList pieces = lexicon.types().get(Yield.type(yielded)).pieces();
      reserve(pieces.size());
      pieces.getElements(0, types, count, pieces.size());
      count += pieces.size();
    }
  }

  @Override
  public int addPlain(Window window) {
    reserve(window.count());
    int[] out = types;
    int size = count;
    for (int word = Window.word(window.from); word <= Window.word(window.to - 1); word++) {
      for (long bits = window.restarts[word]; bits != 0; bits &= bits - 1) {
        int restart = Window.index(word, bits);
        int yielded = window.yieldOf(restart);
        if (Yield.isSpecial(yielded)) {
          count = size;
          return restart;
        }
        out[size] = yielded;
        size += Yield.ordinaryCount(yielded);
      }
    }
    count = size;
    return window.to;
  }

  private void reserve(int more) {
    if (count + more > types.length) {
      types = Arrays.copyOf(types, 2 * (count + more));
    }
  }
}
