package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.tokens.TokenStream;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The types of the tokens among a scanner's matches. */
public final class TypeStream implements TokenStream, MatchSink {
  /** Only the last batch is shorter. */
  private static final int SHORTEST_BATCH = 64;

  private final Lexicon lexicon;
  private final MatchSource scanner;
  private int[] types = IntArrays.EMPTY_ARRAY;
  private int count;

  public TypeStream(Lexicon lexicon, MatchSource scanner) {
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
  public void add(int code, int end) {
    if (MatchCode.ordinaryCount(code) == 1) {
      reserve(1);
      types[count++] = code;
    } else if (MatchCode.isSpecial(code) && !MatchCode.isKeptAside(code)) {
      IntList pieces = lexicon.types().get(MatchCode.type(code)).pieces();
      reserve(pieces.size());
      pieces.getElements(0, types, count, pieces.size());
      count += pieces.size();
    }
  }

  @Override
  public int addPlain(MatchWindow window) {
    reserve(window.count());
    int[] out = types;
    int size = count;
    for (int word = MatchWindow.word(window.from);
        word <= MatchWindow.word(window.to - 1);
        word++) {
      for (long bits = window.restarts[word]; bits != 0; bits &= bits - 1) {
        int restart = MatchWindow.index(word, bits);
        int code = window.codeOf(restart);
        if (MatchCode.isSpecial(code)) {
          count = size;
          return restart;
        }
        out[size] = code;
        size += MatchCode.ordinaryCount(code);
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
