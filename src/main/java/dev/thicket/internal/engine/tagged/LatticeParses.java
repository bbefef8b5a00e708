package dev.thicket.internal.engine.tagged;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.lexer.stepwise.TextCuts;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.ForestBuilder;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.forest.PackedForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;

/** The trees of a text under every cut into tokens. */
public final class LatticeParses implements Parses {
  /** A cut that gets as far as any, and its refusal. What is expected is so after any such cut. */
  public record Failure(Tokens tokens, Rejection rejection) {}

  private final ForestGrammar grammar;
  private final TokenLattice lattice;

  /** The lattice must be that of cuts which were {@linkplain #recognizes recognized}. */
  public LatticeParses(ForestGrammar grammar, TokenLattice lattice) {
    this.grammar = grammar;
    this.lattice = lattice;
  }

  /** Whether some cut is a sentence. Only the tokens that the parser can read are looked for. */
  public static boolean recognizes(ForestGrammar grammar, TextCuts cuts) {
    return read(EarleyRun.onCuts(grammar, cuts, null, EarleyRun.NOWHERE), cuts);
  }

  /** The error in a text that is no sentence. */
  public static Failure failure(ForestGrammar grammar, TextCuts cuts) {
    EarleyRun first = EarleyRun.onCuts(grammar, cuts, null, EarleyRun.NOWHERE);
    read(first, cuts);
    ForestBuilder forest = new ForestBuilder(grammar.network());
    EarleyRun blind = EarleyRun.onCuts(grammar, cuts, forest, first.position());
    read(blind, cuts);
    IntList path = new IntArrayList();
    IntList types = new IntArrayList();
    blind.addPathToBlindSpot(path, types);
    BitSet expected = blind.expected();
    return new Failure(
        cuts.refusedAfter(path, types),
        new Rejection(
            grammar.model().lexicon(), types.size(), pieces -> expected.get(pieces.getInt(0))));
  }

  private static boolean read(EarleyRun run, TextCuts cuts) {
    try {
      return run.read();
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(cuts.gap(run.position()).to());
    }
  }

  @Override
  public Optional<BigInteger> quickCount() {
    return Optional.empty();
  }

  @Override
  public PackedForest pack() {
    ForestBuilder forest = new ForestBuilder(grammar.network());
    EarleyRun run = EarleyRun.onCuts(grammar, lattice, forest, EarleyRun.NOWHERE);
    run.read();
    IntList roots = run.roots();
    int root = roots.size() == 1 ? roots.getInt(0) : forest.union(roots, 0, lattice.size() - 1);
    return forest.build(root).over(lattice);
  }
}
