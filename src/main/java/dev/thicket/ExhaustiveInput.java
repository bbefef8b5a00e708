package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.engine.tagged.LatticeParses;
import dev.thicket.internal.lexer.stepwise.TextCuts;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.result.forest.ForestInput;
import java.math.BigInteger;
import java.util.List;

/** A text as one grammar reads it under {@linkplain Lexing#EXHAUSTIVE exhaustive} lexing. */
final class ExhaustiveInput {
  private final Grammar grammar;
  private final Compilation compiled;
  private final Source source;
  private final TextCuts cuts;

  ExhaustiveInput(Grammar grammar, Input input) {
    this.grammar = grammar;
    compiled = grammar.compiled();
    source = input.source;
    cuts =
        guarded(
            () -> {
              compiled.checkLength(input.text().length());
              return new TextCuts(compiled.lexer().choice(), input.text());
            });
  }

  boolean isSentence() {
    return guarded(() -> LatticeParses.recognizes(compiled.forests(), cuts));
  }

  /** A text of which only one cut gets to the end is left to the grammar's engine. */
  Forest forest() {
    TokenLattice lattice = lattice();
    return lattice.isPath() ? grammar.forest(source, lattice.positions()) : forest(lattice);
  }

  Tree parse(boolean rejectsAmbiguity) {
    TokenLattice lattice = lattice();
    if (lattice.isPath()) {
      return grammar.parse(source, lattice.positions());
    }
    Forest forest = forest(lattice);
    List<Ambiguity> ambiguities = rejectsAmbiguity ? forest.ambiguities() : List.of();
    if (!ambiguities.isEmpty()) {
      throw new AmbiguityException(ambiguities.get(0));
    }
    return forest.tree(BigInteger.ZERO);
  }

  private Forest forest(TokenLattice lattice) {
    return new Forest(
        new LatticeParses(compiled.forests(), lattice),
        compiled.forests(),
        new ForestInput(source, lattice.positions(), null, lattice));
  }

  private TokenLattice lattice() {
    if (isSentence()) {
      return guarded(cuts::lattice);
    }
    LatticeParses.Failure failure = guarded(() -> LatticeParses.failure(compiled.forests(), cuts));
    throw grammar.error(source, failure.tokens(), failure.rejection());
  }

  private <T> T guarded(LimitGuard.Job<T, RuntimeException> job) {
    return LimitGuard.parsing(source, null, job);
  }
}
