package dev.thicket.internal.analysis.example;

import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A compiled grammar, as the tools for its author see it.
 *
 * @param counted the compiled {@link Definition#countedAs}, if there is one
 */
public record CompiledGrammar(
    Definition definition, Lexer lexer, Strategy strategy, @Nullable CompiledGrammar counted) {
  /** The grammar whose states and conflicts are reported. */
  public CompiledGrammar forConflicts() {
    return counted == null ? this : counted;
  }

  public Lexicon lexicon() {
    return definition.lexicon();
  }

  /** A new finder of examples. Making one samples every token rule, so callers keep it. */
  public ExampleFinder examples() {
    return new ExampleFinder(this);
  }

  /** The syntax error that the grammar's own engine finds in an example, if any. */
  public Optional<Rejection> errorIn(Example example) {
    try {
      strategy.run(parser -> parser.parseAll(example.source(), example.tokens()));
      return Optional.empty();
    } catch (Rejection rejection) {
      return Optional.of(rejection);
    }
  }
}
