package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The types of the tokens among a scanner's matches. */
final class TypeStream implements TokenStream {
  private final Lexicon lexicon;
  private final Scanner scanner;
  private int[] types;

  TypeStream(Lexicon lexicon, Scanner scanner) {
    this.lexicon = lexicon;
    this.scanner = scanner;
    types = new int[scanner.yields.length];
  }

  @Override
  public int advance() {
    int count;
    do {
      count = filter(scanner.advance());
    } while (count == 0);
    return count;
  }

  @Override
  public int[] batch() {
    return types;
  }

  private int filter(int matches) {
    int[] yields = scanner.yields;
    int count = 0;
    for (int i = 0; i < matches; i++) {
      int yielded = yields[i];
      types[count] = yielded;
      count += Yield.ordinaryCount(yielded);
      if (Yield.isSpecial(yielded) && !Yield.isKeptAside(yielded)) {
        IntList pieces = lexicon.types().get(Yield.type(yielded)).pieces();
        int needed = count + pieces.size() + matches - i;
        if (needed > types.length) {
          types = Arrays.copyOf(types, 2 * needed);
        }
        pieces.getElements(0, types, count, pieces.size());
        count += pieces.size();
      }
    }
    return count;
  }
}
