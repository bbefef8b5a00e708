package dev.thicket.internal.compile;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.messages.Messages;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.editing.completion.Completer;
import dev.thicket.internal.editing.partial.Prospects;
import dev.thicket.internal.engine.characters.CharacterParser;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.expand.Expander;
import dev.thicket.internal.grammar.expand.Expansion;
import dev.thicket.internal.grammar.expand.SharedTypes;
import dev.thicket.internal.grammar.expand.Usefulness;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Refinements;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.SuppliedTokens;
import dev.thicket.internal.lexer.TokenRefiner;
import dev.thicket.internal.result.forest.ForestGrammar;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.NodeShapes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A grammar taken through all stages, from its text to a running engine. It is safe to share
 * between threads. Each way to make one throws {@link CompileFailure} if the grammar has errors.
 */
public final class Compilation {
  private final Origin origin;
  private final Definition definition;
  private final Lexicon lexicon;
  private final Lexer lexer;
  private final Lexer longestMatch;
  private final CompiledGrammar subject;
  private final @Nullable CountedTables counted;
  private final Limits limits;
  private final NodeShapes shapes;
  private final Strategy strategy;
  private final @Nullable CharacterParser characters;
  private final List<Problem> warnings;
  private final Lazy<OptionalParts> optional;

  /** Runs the stages that depend on the start rule. */
  private Compilation(
      Origin origin,
      Definition definition,
      Lexer plainLexer,
      CompileSettings settings,
      Problems problems) {
    this.origin = origin;
    this.definition = definition;
    limits = settings.limits();
    Span place = definition.rules().get(definition.starts().getInt(0)).span();
    Expansion expansion = expand(definition, settings.start(), place, problems);
    boolean sharesTypes = !plainLexer.lexicon().settings().policy().shared().isEmpty();
    Model model =
        sharesTypes
            ? SharedTypes.addTo(expansion.model(), plainLexer.lexicon())
            : expansion.model();
    Resolution resolution =
        sharesTypes
            ? SharedTypes.addTo(definition.resolution(), plainLexer.lexicon())
            : definition.resolution();
    lexicon = model.lexicon();
    Refinements refinements = expansion.refinements();
    longestMatch = plainLexer.refining(refinements == null ? null : new TokenRefiner(refinements));
    LexingSetup.check(longestMatch, place, problems);
    CompileFailure.throwIfErrors(problems);
    shapes = NodeShapes.of(model);
    strategy = new Strategy(model, resolution, shapes, settings.engine(), place, problems);
    lexer =
        longestMatch.isContextual()
            ? longestMatch.guidedBy(() -> List.of(strategy.emptyPrefix()))
            : longestMatch;
    LexingSetup.checkExhaustive(lexicon, strategy, place, problems);
    CompileFailure.throwIfErrors(problems);
    characters =
        CharacterTokens.isCharacterLevel(lexicon) && settings.engine().engine() == null
            ? new CharacterParser(strategy::network, shapes, limits, settings.engine().memoLimit())
            : null;
    Definition countedAs = definition.countedAs();
    counted =
        countedAs == null
            ? null
            : new CountedTables(countedAs, longestMatch, settings, place, problems);
    subject =
        new CompiledGrammar(
            definition.withLexicon(lexicon),
            lexer,
            strategy,
            counted == null ? null : counted.subject);
    Messages messages =
        settings.messages().text().isEmpty()
            ? null
            : Messages.read(settings.messages(), subject, problems);
    CompileFailure.throwIfErrors(problems);
    warnings = problems.sorted();
    optional =
        new Lazy<>(
            new Supplier<OptionalParts>() {
              @Override
              public OptionalParts get() {
                return new OptionalParts(Compilation.this, model, messages);
              }
            });
  }

  /** Compiles a grammar whose files are all in memory. */
  public static Compilation of(Origin origin, CompileSettings settings) {
    Problems problems = origin.problems(settings.limits());
    try {
      Definition definition = Readers.read(origin.root(), origin, settings, problems);
      return of(origin, definition, settings, problems);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles a grammar's file, and reads the other files as it names them. */
  public static Compilation of(GrammarFiles files, CompileSettings settings) throws IOException {
    Problems problems = new Problems(settings.limits());
    Definition definition = Readers.read(files.origin().root(), files, settings, problems);
    return of(files.origin(), definition, settings, problems);
  }

  private static Compilation of(
      Origin origin, Definition read, CompileSettings settings, Problems problems) {
    CompileFailure.throwIfErrors(problems);
    Definition definition = LexingSetup.withKind(read, settings.lexing());
    Usefulness.check(definition, problems);
    Lexer lexer = Lexer.compile(LexingSetup.forLexer(definition.lexicon()), problems);
    return new Compilation(origin, definition, lexer, settings, problems);
  }

  /** This grammar with the start rule of other settings. The two share their lexer. */
  public Compilation restart(CompileSettings settings) {
    return new Compilation(
        origin, definition, longestMatch, settings, new Problems(settings.limits()));
  }

  private static Expansion expand(
      Definition definition, @Nullable String name, Span place, Problems problems) {
    List<String> names = new ArrayList<>();
    for (Rule rule : definition.rules()) {
      names.add(rule.name());
    }

    int start = name == null ? definition.starts().getInt(0) : names.indexOf(name);
    if (start < 0 && CharacterTokens.isCharacterLevel(definition.lexicon())) {
      start = names.stream().map(other -> other.equalsIgnoreCase(name)).toList().indexOf(true);
    }
    if (name != null && start < 0) {
      problems.error(
          place,
          "there is no rule '" + name + "' to start at" + Suggestions.didYouMean(name, names));
      CompileFailure.throwIfErrors(problems);
    }
    Expansion expansion = Expander.expandWithRefinements(definition, start, problems);
    Model model = expansion.model();
    if (model.fields().size() > FlatTree.MAX_FIELDS) {
      problems.error(place, "the grammar has more than " + FlatTree.MAX_FIELDS + " field names");
    }
    if (Math.max(model.productions().size(), model.lexicon().types().size()) > FlatTree.MAX_KINDS) {
      problems.error(
          place, "the grammar has more than " + FlatTree.MAX_KINDS + " alternatives or tokens");
    }
    CompileFailure.throwIfErrors(problems);
    return expansion;
  }

  public Origin origin() {
    return origin;
  }

  public Definition definition() {
    return definition;
  }

  /** The lexicon of the definition, with the refined types that parser predicates add. */
  public Lexicon lexicon() {
    return lexicon;
  }

  public Lexer lexer() {
    return lexer;
  }

  /**
   * The lexer without the parser's guidance, which is several times as fast. If a parser accepts
   * its tokens, they are those of {@link #lexer} too.
   */
  public Lexer longestMatch() {
    return longestMatch;
  }

  /** The lexer for a text that is a part of a sentence, as a pattern for trees is. */
  public Lexer fragmentLexer() {
    return lexer.isContextual() || lexer.isExhaustive()
        ? lexer.guidedBy(new Lazy<>(strategy::rulePrefixes)::get)
        : lexer;
  }

  public NodeShapes shapes() {
    return shapes;
  }

  public Strategy strategy() {
    return strategy;
  }

  /** What reads a text before any engine does; null unless the grammar is ABNF, run by AUTO. */
  public @Nullable CharacterParser characters() {
    return characters;
  }

  /** The warnings of the stages that ran; after {@link #restart}, only of those that ran again. */
  public List<Problem> warnings() {
    return warnings;
  }

  public ErrorReporter errors() {
    return optional.get().errors;
  }

  public ForestGrammar forests() {
    return optional.get().forests.get();
  }

  public Prospects prospects() {
    return optional.get().prospects.get();
  }

  public Completer completer() {
    return optional.get().completer.get();
  }

  public SuppliedTokens suppliedTokens() {
    return optional.get().suppliedTokens.get();
  }

  /** The parts that the tools for a grammar's author work on. */
  public CompiledGrammar forAnalysis() {
    return subject;
  }

  /**
   * The error that a job cannot be done because the lexer {@linkplain Lexer#refines refines} types.
   */
  public Problem refusalOfPredicates(String job) {
    Rule first =
        definition.rules().stream()
            .filter(rule -> definition.predicates().containsKey(rule.name()))
            .findFirst()
            .orElseThrow();
    return new Problem(
        true,
        first.span(),
        job
            + " cannot run this grammar's parser predicates, since some look at more than the type of the next token; bind those to constants");
  }

  /**
   * The error that a job cannot be done because the lexer is {@linkplain Lexer#isExhaustive
   * exhaustive}.
   */
  public Problem refusalOfLattice(String job) {
    return new Problem(
        true,
        definition.rules().get(definition.starts().getInt(0)).span(),
        job
            + " needs one sequence of tokens, which exhaustive lexing does not give; use contextual lexing");
  }

  /** Adds the figures that describe the grammar and its engine's work so far. */
  public void report(Map<String, Long> figures) {
    Lexicon plain = definition.lexicon();
    figures.put("rules", (long) definition.rules().size() - definition.predicates().size());
    figures.put(
        "tokens",
        (long) plain.types().size() - Lexicon.RESERVED_TYPES.size() - plain.pieces().cardinality());
    strategy.report(figures);
    if (characters != null) {
      characters.report(figures);
    }
    if (counted != null) {
      counted.report(figures);
    }
  }

  /** Throws {@link Limits.Exceeded} if an input of this length is too long. */
  public void checkLength(long characters) {
    limits.checkLength(Quota.INPUT_SIZE, "the input", characters);
  }
}
