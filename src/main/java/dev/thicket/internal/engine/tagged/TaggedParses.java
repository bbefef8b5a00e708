package dev.thicket.internal.engine.tagged;

import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.ForestInput;
import dev.thicket.internal.result.forest.PackedForest;
import java.math.BigInteger;
import java.util.Optional;

/** The trees of an input whose tokens may each be read as several types. */
public final class TaggedParses implements Parses {
  /** With more packs for each token than this, a table of spans is the cheaper form. */
  private static final int DENSE_PACKS = 500;

  private final ForestGrammar grammar;
  private final ForestInput input;
  private final boolean isDense;

  private TaggedParses(ForestGrammar grammar, ForestInput input, boolean isDense) {
    this.grammar = grammar;
    this.input = input;
    this.isDense = isDense;
  }

  public static boolean recognizes(ForestGrammar grammar, ForestInput input) {
    return EarleyRun.onTagged(grammar, input, null, EarleyRun.NOWHERE).read();
  }

  /**
   * Recognizes an input.
   *
   * @throws Rejection at the first token with none of whose types any sentence goes on
   */
  public static Parses of(ForestGrammar grammar, ForestInput input) {
    EarleyRun run = EarleyRun.onTagged(grammar, input, null, EarleyRun.NOWHERE);
    if (!run.read()) {
      int read = run.position();
      EarleyRun blind = EarleyRun.onTagged(grammar, input, null, read);
      blind.read();
      throw new Rejection(
          grammar.model().lexicon(), read, types -> blind.expected().get(types.getInt(0)));
    }
    return new TaggedParses(
        grammar, input, run.steps() > (long) DENSE_PACKS * input.tokens().count);
  }

  @Override
  public Optional<BigInteger> quickCount() {
    return Optional.empty();
  }

  @Override
  public boolean isDense() {
    return isDense;
  }

  @Override
  public PackedForest pack() {
    ForestBuilder forest = new ForestBuilder(grammar.network());
    EarleyRun run = EarleyRun.onTagged(grammar, input, forest, EarleyRun.NOWHERE);
    run.read();
    return forest.build(run.roots().getInt(0));
  }
}
