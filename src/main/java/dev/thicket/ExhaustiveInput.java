package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.engine.tagged.LatticeParses;
import dev.thicket.internal.lexer.stepwise.TextCuts;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.result.forest.ForestInput;
import java.math.BigInteger;

/** A text as one grammar reads it under {@linkplain Lexing#EXHAUSTIVE exhaustive} lexing. */
final class ExhaustiveInput implements InputReading {

  private final Compilation compiled;
  private final Source source;
  private final TextCuts cuts;

  ExhaustiveInput(Compilation compiled, Input input) {
    this.compiled = compiled;
    source = input.source;
    cuts =
        guarded(
            () -> {
              compiled.checkLength(input.text().length());
              return new TextCuts(compiled.lexer().choice(), input.text());
            });
  }

  @Override
  public boolean isSentence() {
    return guarded(() -> LatticeParses.recognizes(compiled.forests(), cuts));
  }

  /** A text of which only one cut gets to the end is left to the grammar's engine. */
  @Override
  public Forest forest() {
    TokenLattice lattice = lattice();
    return lattice.isPath() ? lexed(lattice.positions()).forest() : forest(lattice);
  }

  @Override
  public Tree parse() {
    TokenLattice lattice = lattice();
    return lattice.isPath()
        ? lexed(lattice.positions()).parse()
        : forest(lattice).tree(BigInteger.ZERO);
  }

  private LexedInput lexed(Tokens tokens) {
    return new LexedInput(compiled, source, tokens);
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
    throw lexed(failure.tokens()).error(failure.rejection());
  }

  private <T> T guarded(LimitGuard.Job<T, RuntimeException> job) {
    return LimitGuard.parsing(source, null, job);
  }
}
