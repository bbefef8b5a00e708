package dev.thicket.internal.engine.relational.memo;

import dev.thicket.internal.engine.relational.closure.Closures;
import dev.thicket.internal.engine.relational.dag.Factor;
import dev.thicket.internal.engine.relational.dag.FactorStack;
import dev.thicket.internal.engine.relational.pushdown.Move;
import dev.thicket.internal.engine.relational.pushdown.MoveTable;
import dev.thicket.internal.engine.relational.trace.SubstitutionCatalog;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * What a {@link Memo} has learned since it was last empty: a pushdown automaton whose states are
 * the numbers of factors, whose symbols are token types, and whose notes are what the {@link
 * ForwardPass} wants, such as the numbers of substitutions. Numbers mean nothing in another
 * generation. Only writers lock.
 */
public final class MemoGeneration {
  /** The number of the factor that is the stack before the first token. */
  public static final int INITIAL = 1;

  public final MoveTable moves = new MoveTable();
  public final SubstitutionCatalog catalog;

  private final Map<Factor, Integer> numbers = new HashMap<>();
  private volatile Factor[] factors = new Factor[8];
  private volatile long factorBytes;
  private final long bytesWhenEmpty;

  MemoGeneration(Closures closures, Factor initial) {
    catalog = new SubstitutionCatalog(closures);
    add(initial);
    bytesWhenEmpty = bytes();
  }

  /** An estimate of the memory of what it has learned. */
  long bytes() {
    return factorBytes + moves.bytes() + catalog.bytes() - bytesWhenEmpty;
  }

  public Factor factor(int number) {
    return factors[number];
  }

  /** The number of a shape, which gets one if it has none. */
  @SuppressWarnings("ReferenceEquality") // This only spares the lock and comparing shapes.
  public int number(Factor shape) {
    int hint = shape.number;
    Factor[] known = factors;
    return hint < known.length && known[hint] == shape ? hint : add(shape);
  }

  int[] numbers(Factor[] shapes) {
    int[] found = new int[shapes.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = number(shapes[i]);
    }
    return found;
  }

  /**
   * Remembers that on a token type the top {@code depth} factors of a stack become {@code pushed},
   * which are listed from the top down.
   */
  public Move remember(FactorStack stack, int depth, int type, Factor[] pushed, int note) {
    int[] taken = new int[depth];
    for (int i = 0; i < depth; i++) {
      taken[i] = number(stack.peek(i));
    }
    Move move = new Move(depth, numbers(pushed), note);
    moves.add(taken, type, move.pushes(), move.note());
    return move;
  }

  private synchronized int add(Factor shape) {
    Integer known = numbers.get(shape);
    if (known != null) {
      return known;
    }
    int number = numbers.size() + INITIAL;
    Factor[] all = number < factors.length ? factors : Arrays.copyOf(factors, 2 * number);
    all[number] = shape;
    factors = all;
    numbers.put(shape, number);
    factorBytes = factorBytes + shape.bytes();
    shape.number = number;
    return number;
  }
}
