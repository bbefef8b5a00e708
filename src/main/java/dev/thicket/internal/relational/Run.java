package dev.thicket.internal.relational;

import dev.thicket.internal.closure.Closures;
import dev.thicket.internal.lexer.TokenStream;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.trace.Substitution;
import dev.thicket.internal.trace.Trace;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The forward pass over one input (Algorithm 9): from the memo where it can, else on the DAG. */
final class Run {
  private final Closures closures;
  private final Memo memo;
  private final FactorStack stack;

  /** The substitutions so far, with room for one a token; null if only a verdict is wanted. */
  private final Substitution @Nullable [] steps;

  private int stepCount;

  /** Not null while the plain algorithm runs; the stack is then as it was before that. */
  private @Nullable Stretch stretch;

  private int tokensRead;
  private int misses;

  Run(Closures closures, Memo memo, Factor initial, Substitution @Nullable [] steps) {
    this.closures = closures;
    this.memo = memo;
    this.steps = steps;
    stack = new FactorStack(initial);
  }

  /** Reads up to the end of input or the first token that no sentence has, and tells which. */
  boolean accepts(TokenStream tokens) {
    while (true) {
      int count = tokens.advance();
      int[] types = tokens.batch();
      int at = 0;
      while (true) {
        if (stretch == null) {
          at = replay(types, at, count);
        }
        if (at == count) {
          break;
        } else if (!compute(types[at])) {
          tokensRead += at;
          return false;
        }
        at++;
      }
      tokensRead += count;
      if (types[count - 1] == Lexicon.END) {
        return true;
      }
    }
  }

  int tokensRead() {
    return tokensRead;
  }

  /** The number of tokens read without the memo. */
  int misses() {
    return misses;
  }

  /** After a refusal: what could have come in place of the refused token. */
  Predicate<IntList> continuations() {
    return Objects.requireNonNull(stretch)::canRead;
  }

  /** After acceptance. */
  Trace trace() {
    return new Trace(closures, Objects.requireNonNull(steps), stepCount, tokensRead);
  }

  /**
   * The hot loop: applies memoized moves, and returns the index of the first token that has none.
   */
  private int replay(int[] types, int from, int to) {
    Substitution[] trace = steps;
    int traceOffset = stepCount - from;
    Factor top = stack.top;
    @Nullable Entry[] entries = top.entries;
    Factor[] below = stack.below;
    int size = stack.size;
    int at = from;
    for (; at < to; at++) {
      Entry entry = entries[types[at]];
      for (int depth = size; entry instanceof Entry.Deeper deeper; ) {
        entry = deeper.get(below[--depth]);
      }
      if (!(entry instanceof Entry.Move move)) {
        break;
      }
      size -= move.drop;
      for (Factor factor : move.pushes) {
        if (size == below.length) {
          below = stack.reserve(size + 1);
        }
        below[size++] = factor;
      }
      top = move.top;
      entries = move.next;
      if (trace != null) {
        trace[traceOffset + at] = move.substitution;
      }
    }
    stack.top = top;
    stack.size = size;
    stepCount += at - from;
    return at;
  }

  /** Computes a phase. A stretch tries to get back to the memo each time its length doubles. */
  private boolean compute(int type) {
    if (stretch == null) {
      stretch = new Stretch(closures, stack);
    }
    Stretch current = stretch;
    if (!current.advance(type)) {
      return false;
    }
    misses++;
    boolean isDue = !memo.isOff() && Integer.bitCount(current.length()) == 1;
    Factorization result = isDue || type == Lexicon.END ? current.factorize() : null;
    if (result != null) {
      end(current, result, type);
    } else if (steps == null) {
      current.stopRecording();
    }
    return true;
  }

  private void end(Stretch current, Factorization result, int type) {
    Factor[] factors = result.factors();
    Substitution substitution = current.substitution(result);
    if (current.length() == 1) {
      memo.remember(stack, current.depth(), type, factors, substitution);
    } else {
      memo.intern(factors);
    }
    stack.replace(current.depth(), factors);
    if (steps != null) {
      steps[stepCount] = substitution;
    }
    stepCount++;
    stretch = null;
  }
}
