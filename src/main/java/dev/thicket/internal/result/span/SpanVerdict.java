package dev.thicket.internal.result.span;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.result.forest.Derivations;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/**
 * What a {@link BooleanChart} tells of one input: whether it is a sentence, where it fails if it is
 * none, and its preferred tree if it is one. It is safe to share between threads.
 */
public final class SpanVerdict {
  private final SpanGrammar grammar;
  private final int[] types;
  private final int count;
  private final BooleanChart chart;
  private final boolean isSentence;
  private final Lazy<PredictedStates> predicted = new Lazy<>(this::predict);

  /** Fills the table for so many types. The last ends the input, and must not be the only one. */
  SpanVerdict(SpanGrammar grammar, int[] types, int count) {
    this.grammar = grammar;
    this.types = types;
    this.count = count;
    chart = new BooleanChart(grammar, types, count - 1);
    isSentence = chart.fill() && types[count - 1] == Lexicon.END;
  }

  public boolean isSentence() {
    return isSentence;
  }

  /** For a sentence: the transitions of its preferred tree. */
  public IntList preferred() {
    IntList first = FirstDerivation.of(grammar, chart, types, count - 1);
    return first != null
        ? first
        : Derivations.preferred(FirstPacks.of(grammar, chart, types, count - 1));
  }

  /** For any other input: the index of the first token with which no sentence goes on. */
  public int refusedToken() {
    return predicted.get().position();
  }

  /** Whether some sentence has a type in place of the refused token. */
  public boolean allows(int type) {
    return predicted.get().allows(type);
  }

  /** The states that a shift or a return leaves before the refused token. */
  public IntList holes() {
    return predicted.get().holes();
  }

  /** The types that the {@link #holes} can read. */
  public BitSet nextTypes() {
    BitSet next = new BitSet();
    holes().forEach(hole -> next.or(grammar.network.first().of(hole)));
    return next;
  }

  /** The types before the refused token. */
  public IntArrayList typesRead() {
    return new IntArrayList(types, 0, refusedToken());
  }

  /**
   * The verdict on an input that has a type in place of the refused token, and fails after that.
   */
  public SpanVerdict with(int type) {
    IntArrayList longer = typesRead();
    longer.add(type);
    longer.add(Lexicon.INVALID);
    return new SpanVerdict(grammar, longer.elements(), longer.size());
  }

  private PredictedStates predict() {
    return new PredictedStates(grammar, chart, types, count - 1);
  }
}
