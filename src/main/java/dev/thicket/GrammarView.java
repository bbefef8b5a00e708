package dev.thicket;

import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.example.ExampleFinder;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.result.schema.TreeSchema;
import dev.thicket.internal.result.search.GrammarParts;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What records, patterns and checked folds need to know of a {@link Grammar}. */
final class GrammarView {
  final Grammar grammar;
  final TreeSchema schema;

  GrammarView(Grammar grammar) {
    this.grammar = grammar;
    schema = grammar.compiled().shapes().schema();
  }

  /** Where a mismatch is reported that belongs to no alternative: at the start rule. */
  Span place() {
    String start = schema.model().nonterminals().get(Model.START).name();
    List<Rule> rules = grammar.compiled().definition().rules();
    return rules.stream()
        .filter(rule -> rule.name().equals(start))
        .findFirst()
        .orElse(rules.get(0))
        .span();
  }

  GrammarParts parts() {
    return GrammarParts.of(schema, grammar.compiled().fragmentLexer(), this::sampleTokens);
  }

  /** A text for each type of token, with keywords and symbols last. */
  private List<String> sampleTokens() {
    ExampleFinder examples = grammar.compiled().forAnalysis().examples();
    return IntStream.range(Lexicon.RESERVED_TYPES.size(), grammar.lexicon().types().size())
        .boxed()
        .sorted(Comparator.comparing(schema.kinds().tokens()::isFixed))
        .flatMap(type -> examples.text(IntList.of(type.intValue())).stream())
        .map(Example::text)
        .toList();
  }

  /** Refuses a tree of another grammar, whose nodes are numbered differently. */
  @SuppressWarnings("ReferenceEquality")
  void checkOwns(Tree tree) {
    if (tree.flat.model() != schema.model()) {
      throw new IllegalArgumentException(
          "the tree was parsed by another Grammar object; compile the grammar once, and share it");
    }
  }

  static void failOnMismatches(Problems problems) {
    if (problems.hasErrors()) {
      throw new GrammarException(problems.sorted().stream().map(Diagnostic::new).toList());
    }
  }
}
