package dev.thicket.internal.example;

import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.model.Definition;
import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.strategy.Strategy;
import java.util.Optional;

/** A compiled grammar, as the tools for its author see it. */
public record Subject(Definition definition, Lexer lexer, Strategy strategy) {
  public Lexicon lexicon() {
    return definition.lexicon();
  }

  /** A new writer of examples, which takes a look at every token rule to make. */
  public Examples examples() {
    return new Examples(this);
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
