package dev.thicket.internal.compile;

import dev.thicket.internal.analysis.messages.Messages;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.completion.Completer;
import dev.thicket.internal.editing.partial.Prospects;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.lexer.SuppliedTokens;
import dev.thicket.internal.result.forest.ForestGrammar;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a {@link Compilation} that the tree of a well-formed text does not need. Each is
 * built when it is first asked for. They are a class apart so that the JVM loads none of their
 * classes before then.
 */
final class OptionalParts {
  final ErrorReporter errors;
  final Lazy<ForestGrammar> forests;
  final Lazy<Prospects> prospects;
  final Lazy<Completer> completer;
  final Lazy<SuppliedTokens> suppliedTokens;

  /** The messages are null if the grammar has no file of them. */
  OptionalParts(Compilation compiled, Model model, @Nullable Messages messages) {
    Strategy strategy = compiled.strategy();
    Definition definition = compiled.definition();
    errors = new ErrorReporter(compiled.lexer(), strategy, messages, definition.wordings());
    forests = new Lazy<>(() -> new ForestGrammar(model, compiled.shapes(), strategy::network));
    prospects = new Lazy<>(() -> new Prospects(compiled.lexer()));
    completer =
        new Lazy<>(
            () -> new Completer(strategy.network(), prospects.get(), strategy.emptyPrefix()));
    suppliedTokens = new Lazy<>(() -> new SuppliedTokens(definition.lexicon()));
  }
}
