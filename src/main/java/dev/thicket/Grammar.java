package dev.thicket;

import dev.thicket.internal.Accessor;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.compile.CompileFailure;
import dev.thicket.internal.compile.GrammarFiles;
import dev.thicket.internal.compile.Origin;
import dev.thicket.internal.compile.Readers;
import dev.thicket.internal.compile.SharedCompilation;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamField;
import java.io.Serial;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled context-free grammar.
 *
 * <pre>{@code
 * Grammar grammar = Grammar.compile("""
 *     list : '[' NUMBER* %sep ',' ']' ;
 *     NUMBER : /[0-9]+/ ;
 *     %skip /\\s+/ ;
 *     """);
 * grammar.recognizes("[1, 2]");  // true
 * grammar.parse("[1, 2]");       // (list "[" "1" "," "2" "]")
 * }</pre>
 *
 * <p>Compile a grammar once and share it: it is safe for any number of threads, and gets faster as
 * it is used. The whole input must match.
 *
 * <p>An input that passes a {@link Limit} gets a {@link LimitException}. Interrupting the thread
 * stops a compile or a parse with a {@link java.util.concurrent.CancellationException}.
 *
 * <p>A grammar is serialized as its text and options, so it can go into a Spark or Flink task as it
 * is, and every later release reads what this one wrote. Deserializing compiles it, unless an equal
 * grammar that was deserialized before is still in memory; then the result is that one. Callbacks
 * in its options must be {@code Serializable}.
 */
public final class Grammar implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** No field is serialized: a {@link SerialForm} is written in the grammar's place. */
  @Serial
  @SuppressWarnings("UnusedVariable")
  private static final ObjectStreamField[] serialPersistentFields = {};

  static {
    // Not a lambda, since linking the first one would slow every first parse.
    Accessor.GRAMMAR.provide(
        new Function<>() {
          @Override
          public CompiledGrammar apply(Object grammar) {
            return ((Grammar) grammar).compiled.forAnalysis();
          }
        });
  }

  /** Keeps a deserialized grammar in the table of shared ones for as long as it is in use. */
  @SuppressWarnings("UnusedVariable")
  private final @Nullable SharedCompilation shared;

  private final Compilation compiled;
  private final Options options;
  private final List<Diagnostic> warnings;

  private Grammar(Compilation compiled, Options options, @Nullable SharedCompilation shared) {
    this.compiled = compiled;
    this.options = options;
    this.shared = shared;
    warnings = diagnostics(compiled.warnings());
  }

  /** A grammar with another start rule, which keeps the warnings of the original. */
  private Grammar(Grammar original, Options options) {
    this.options = options;
    compiled = original.compiled.restart(options.values.settings());
    shared = null;
    warnings = original.warnings;
  }

  /**
   * Compiles a grammar in the {@code .thicket} notation.
   *
   * @throws GrammarException with all of its errors
   */
  public static Grammar compile(String text) {
    return compile(text, Options.defaults());
  }

  /** As {@link #compile(String)}, with options. */
  public static Grammar compile(String text, Options options) {
    return compile(Origin.of(new Source("grammar", text)), options);
  }

  /**
   * Compiles a grammar file, which is read as {@link Input#read} does. A {@code .g4} file is an
   * ANTLR grammar, whose lexer and imports are found beside it, in a {@linkplain Options#library
   * library}, or in Maven's {@code src/main/antlr4/imports}. A {@code .y} file is a Bison grammar,
   * and a {@code .abnf} file is in the ABNF of RFC 5234.
   *
   * @throws java.nio.charset.CharacterCodingException with the place, if a file is not UTF-8 and
   *     has no byte-order mark; save it as UTF-8, or set {@link Options#encoding}
   * @throws GrammarException with all of its errors
   */
  public static Grammar compile(Path file) throws IOException {
    return compile(file, Options.defaults());
  }

  /** As {@link #compile(Path)}, with options. */
  public static Grammar compile(Path file, Options options) throws IOException {
    try {
      return compile(
          GrammarFiles.onDisk(file, options.values.libraries, options.values.encoding), options);
    } catch (CompileFailure | Limits.Exceeded | StackOverflowError | OutOfMemoryError stop) {
      throw LimitGuard.compileError(file.toString(), stop);
    }
  }

  /**
   * Compiles a text in the notation that the extension of its name tells.
   *
   * <pre>{@code
   * Grammar.compile(Input.of("List.g4", "grammar List; list : 'a'+ ;"));
   * }</pre>
   *
   * @throws GrammarException with all of its errors
   */
  public static Grammar compile(Input text) {
    return compile(text, Options.defaults());
  }

  /**
   * As {@link #compile(Input)}, with options and with the files that the grammar names: an ANTLR
   * grammar's lexer and imports, or a Bison grammar's token rules.
   *
   * @throws java.io.UncheckedIOException if a file in a {@linkplain Options#library library} cannot
   *     be read
   */
  public static Grammar compile(Input text, Options options, Input... others) {
    List<Source> sources = Stream.of(others).map(other -> other.source).toList();
    try {
      return compile(
          GrammarFiles.inMemory(
              text.source, sources, options.values.libraries, options.values.encoding),
          options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (CompileFailure | Limits.Exceeded | StackOverflowError | OutOfMemoryError stop) {
      throw LimitGuard.compileError(text.name(), stop);
    }
  }

  private static Grammar compile(GrammarFiles files, Options options) throws IOException {
    return new Grammar(Compilation.of(files, options.values.settings()), options, null);
  }

  /**
   * Compiles a grammar of any notation from the class path, as {@link Class#getResourceAsStream}
   * finds it. The files that it names are beside it, or in {@code /imports}.
   *
   * <pre>{@code
   * Grammar.compileResource(Main.class, "SqlParser.g4");
   * }</pre>
   *
   * @throws java.nio.file.NoSuchFileException if there is no such resource
   * @throws GrammarException with all of its errors
   */
  public static Grammar compileResource(Class<?> anchor, String name) throws IOException {
    return compileResource(anchor, name, Options.defaults());
  }

  /** As {@link #compileResource(Class, String)}, with options. */
  public static Grammar compileResource(Class<?> anchor, String name, Options options)
      throws IOException {
    try {
      return compile(
          GrammarFiles.onClassPath(anchor, name, options.values.libraries, options.values.encoding),
          options);
    } catch (CompileFailure | Limits.Exceeded | StackOverflowError | OutOfMemoryError stop) {
      throw LimitGuard.compileError(name, stop);
    }
  }

  /**
   * Compiles a grammar that comes with the library: {@code calc}, {@code english}, {@code go},
   * {@code java}, {@code json} or {@code python}.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public static Grammar bundled(String name) {
    return bundled(name, Options.defaults());
  }

  /** As {@link #bundled(String)}, with options. */
  public static Grammar bundled(String name, Options options) {
    return compile(Origin.of(Readers.bundled(name)), options);
  }

  static Grammar compile(Origin origin, Options options) {
    return compile(origin, options, null);
  }

  static Grammar compile(Origin origin, Options options, @Nullable SharedCompilation shared) {
    try {
      return new Grammar(Compilation.of(origin, options.values.settings()), options, shared);
    } catch (CompileFailure | Limits.Exceeded | StackOverflowError | OutOfMemoryError stop) {
      throw LimitGuard.compileError(origin.root().name(), stop);
    }
  }

  static List<Diagnostic> diagnostics(List<Problem> problems) {
    return problems.isEmpty() ? List.of() : problems.stream().map(Diagnostic::new).toList();
  }

  /**
   * This grammar with another start rule, which may be any. It shares this one's lexer, but not its
   * {@linkplain Options#messages messages}, whose examples are inputs of this start rule.
   *
   * @throws GrammarException if there is no such rule, or a forced engine cannot run it
   */
  public Grammar startingAt(String rule) {
    Options restarted = options.start(rule).messages(Input.of(""));
    try {
      return new Grammar(this, restarted);
    } catch (CompileFailure | Limits.Exceeded | StackOverflowError | OutOfMemoryError stop) {
      throw LimitGuard.compileError(compiled.origin().root().name(), stop);
    }
  }

  /** Whether an input is in the language. This is the fastest question, and builds nothing. */
  public boolean recognizes(CharSequence input) {
    return recognizes(Input.of(input));
  }

  /** As {@link #recognizes(CharSequence)}. */
  public boolean recognizes(Input input) {
    return InputReading.of(compiled, input).isSentence();
  }

  /**
   * The tree of an input. Of several it is the preferred one: read top-down and left to right, it
   * has the earlier alternative, or the repetition that takes more, at the first difference.
   *
   * @throws ParseException if there is none
   * @throws AmbiguityException if there are several, and {@link Options#rejectAmbiguity} is set
   */
  public Tree parse(CharSequence input) {
    return parse(Input.of(input));
  }

  /** As {@link #parse(CharSequence)}. */
  public Tree parse(Input input) {
    InputReading reading = InputReading.of(compiled, input);
    return options.values.rejectAmbiguity ? onlyTree(reading.forest()) : reading.parse();
  }

  /** As {@link #parse(Input)}, on tokens that have been found already. */
  Tree parse(Source source, Tokens tokens) {
    LexedInput lexed = new LexedInput(compiled, source, tokens);
    return options.values.rejectAmbiguity ? onlyTree(lexed.forest()) : lexed.parse();
  }

  private static Tree onlyTree(Forest forest) {
    List<Ambiguity> ambiguities = forest.ambiguities();
    if (!ambiguities.isEmpty()) {
      throw new AmbiguityException(ambiguities.get(0));
    }
    return forest.tree(BigInteger.ZERO);
  }

  /**
   * A tree of an input even if it has errors, with all of them. Each is repaired near where it is,
   * by a bounded search that lexes the text after it again. An input always gets the same result.
   * The tree is the preferred one, whatever {@link Options#rejectAmbiguity} says.
   *
   * @throws ParseException only if the grammar has no sentence at all
   */
  public Recovery recover(CharSequence input) {
    return recover(Input.of(input));
  }

  /** As {@link #recover(CharSequence)}. */
  public Recovery recover(Input input) {
    return recover(input, Integer.MAX_VALUE);
  }

  /**
   * As {@link #recover(Input)}, with a cap on the number of errors. At one more, recovery gives up:
   * the repair of the last error also deletes the text from there on, and completes the sentence.
   *
   * @throws IllegalArgumentException if the cap is less than 1
   */
  public Recovery recover(Input input, int maxErrors) {
    return Recoveries.recover(this, input, maxErrors);
  }

  /**
   * A text to edit, with its tree and errors. A syntax error is no exception here.
   *
   * @throws ParseException only if the grammar has no sentence at all
   */
  public Document open(CharSequence text) {
    return open(Input.of(text));
  }

  /**
   * As {@link #open(CharSequence)}. Messages name the input.
   *
   * @throws IllegalArgumentException if the input is made of tokens, and so has no text to edit
   */
  public Document open(Input input) {
    return Document.open(this, input);
  }

  /**
   * A parse that has no input yet, and takes it in pieces.
   *
   * @throws GrammarException if a parser predicate looks at more than the type of the token beside
   *     it
   */
  public PartialParse begin() {
    return PartialParse.empty(this);
  }

  /**
   * Every tree of an input.
   *
   * @throws ParseException if there is none
   */
  public Forest forest(CharSequence input) {
    return forest(Input.of(input));
  }

  /** As {@link #forest(CharSequence)}. */
  public Forest forest(Input input) {
    return InputReading.of(compiled, input).forest();
  }

  /**
   * The tokens of an input in order, with comments and other named skipped tokens. Nothing is
   * parsed.
   *
   * @throws ParseException if some text is no token
   */
  public List<Token> tokenize(CharSequence input) {
    return tokenize(Input.of(input));
  }

  /** As {@link #tokenize(CharSequence)}. */
  public List<Token> tokenize(Input input) {
    Tokens tokens = tokens(input);
    if (tokens.types[tokens.count - 1] == Lexicon.INVALID) {
      throw SyntaxErrors.exception(
          compiled.lexicon(),
          input.source,
          tokens,
          compiled.errors().reportLexical(input.source, tokens));
    }
    return TokenViews.all(compiled.lexicon(), input.source.withTokenTexts(tokens.texts), tokens);
  }

  /** What is suspect in the grammar, such as unreachable rules and shadowed tokens. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The engine, the reason for it, and figures as they now stand. */
  public Analysis analysis() {
    Strategy strategy = compiled.strategy();
    Map<String, Long> figures = new LinkedHashMap<>();
    compiled.report(figures);
    return new Analysis(
        Engine.valueOf(strategy.engine().name()),
        strategy.reason(),
        figures,
        compiled.forAnalysis().forConflicts());
  }

  /** The way for other classes of this package to reach the lexer, the engine and the rest. */
  Compilation compiled() {
    return compiled;
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(compiled.origin(), StoredOptions.toPairs(options));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a grammar is read only from its serial form");
  }

  Tokens tokens(Input input) {
    return new PlainInput(compiled, input).tokens();
  }

  Lexicon lexicon() {
    return compiled.lexicon();
  }
}
