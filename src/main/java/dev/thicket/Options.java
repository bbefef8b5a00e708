package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.compile.CompileSettings;
import dev.thicket.internal.engine.lr.construction.TableBuilder;
import dev.thicket.internal.engine.lr.table.Construction;
import dev.thicket.internal.engine.strategy.EngineKind;
import dev.thicket.internal.engine.strategy.EngineRequest;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.reader.antlr.CodeBindings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to compile a grammar. Each method returns a changed copy.
 *
 * <pre>{@code
 * Grammar.compile(path, Options.defaults().start("expr").engine(Engine.RELATIONAL));
 * }</pre>
 */
public final class Options {
  private static final Options DEFAULTS = new Options(new Values());

  /**
   * The settings. They never change once an Options holds them. A new one that changes what a
   * grammar does also needs an entry in {@link StoredOptions}.
   */
  static final class Values {
    @Nullable String start;
    Engine engine = Engine.AUTO;
    @Nullable Tables tables;
    int lookahead = 1;
    long memoLimit = 64L << 20;
    boolean rejectAmbiguity;
    Source messages = Input.of("").source;
    Limits limits = Limits.DEFAULTS;
    boolean assumePredicates;
    boolean ignoreCase;
    @Nullable Lexing lexing;
    List<String> keep = List.of();
    @Nullable Consumer<LexerContext> onToken;
    Charset encoding = StandardCharsets.UTF_8;
    List<Path> libraries = List.of();

    /** By {@link Binding#key}. */
    Map<String, Binding> bindings = new HashMap<>();

    private Values copy() {
      Values copy = new Values();
      copy.start = start;
      copy.engine = engine;
      copy.tables = tables;
      copy.lookahead = lookahead;
      copy.memoLimit = memoLimit;
      copy.limits = limits;
      copy.rejectAmbiguity = rejectAmbiguity;
      copy.messages = messages;
      copy.assumePredicates = assumePredicates;
      copy.encoding = encoding;
      copy.ignoreCase = ignoreCase;
      copy.lexing = lexing;
      copy.keep = keep;
      copy.onToken = onToken;
      copy.libraries = libraries;
      copy.bindings = new HashMap<>(bindings);
      return copy;
    }

    CompileSettings settings() {
      Consumer<LexerContext> callback = onToken;
      return new CompileSettings(
          start,
          request(),
          limits,
          messages,
          antlrBindings(),
          ignoreCase,
          lexing == null ? null : LexingKind.valueOf(lexing.name()),
          keep,
          callback == null ? null : match -> callback.accept(new LexerContext(match)));
    }

    private CodeBindings antlrBindings() {
      CodeBindings all = CodeBindings.NONE.assuming(assumePredicates);
      for (Binding binding : bindings.values()) {
        all = binding.addTo(all);
      }
      return all;
    }

    private EngineRequest request() {
      return new EngineRequest(
          engine == Engine.AUTO ? null : EngineKind.valueOf(engine.name()),
          tables == null ? null : Construction.valueOf(tables.name()),
          lookahead,
          memoLimit);
    }
  }

  final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** The options that {@code Grammar.compile} uses when it is given none. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Starts at this rule, which may be any. By default, the grammar's first start rule. */
  public Options start(String rule) {
    return with(next -> next.start = Objects.requireNonNull(rule, "rule"));
  }

  /** Forces an engine. By default, {@link Engine#AUTO}. */
  public Options engine(Engine engine) {
    return with(next -> next.engine = Objects.requireNonNull(engine, "engine"));
  }

  /**
   * Builds LR tables in this way, however long it takes. By default they are {@link Tables#SPLIT},
   * and {@link Engine#AUTO} gives up on them early.
   */
  public Options tables(Tables tables) {
    return with(next -> next.tables = Objects.requireNonNull(tables, "tables"));
  }

  /**
   * Builds LR(k) tables, for a k from 1 to 4. By default, 1. Above 1 the tables are {@link
   * Tables#PARTITIONED}.
   */
  public Options lookahead(int k) {
    if (k < 1 || k > TableBuilder.MAX_LOOKAHEAD) {
      throw new IllegalArgumentException(
          "the lookahead is not from 1 to " + TableBuilder.MAX_LOOKAHEAD + ": " + k);
    }
    return with(next -> next.lookahead = k);
  }

  /**
   * Bounds the relational engine's memo to about this many bytes; 0 turns it off. By default, 64
   * MiB. It changes speed only.
   */
  public Options memoLimit(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the memo limit is negative: " + bytes);
    }
    return with(next -> next.memoLimit = bytes);
  }

  /** Sets a limit, which must be positive. {@code Long.MAX_VALUE} lifts it. */
  public Options limit(Limit limit, long bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("the limit " + limit + " is not positive: " + bound);
    }
    return with(next -> next.limits = next.limits.with(Quota.valueOf(limit.name()), bound));
  }

  /**
   * Makes {@code parse} throw an {@link AmbiguityException} for an input with several trees. By
   * default it returns the preferred one.
   */
  public Options rejectAmbiguity(boolean reject) {
    return with(next -> next.rejectAmbiguity = reject);
  }

  /**
   * Takes each predicate of an ANTLR grammar that is neither bound nor understood as true, and
   * skips each lexer action that is not bound, with a warning. By default they are errors.
   */
  public Options assumePredicates(boolean assume) {
    return with(next -> next.assumePredicates = assume);
  }

  /**
   * Binds the predicates of an ANTLR grammar that have this text, in lexer and parser, to a
   * constant. The text is what stands between the braces; white space in it does not count.
   */
  public Options predicate(String code, boolean value) {
    return bind(new Binding.Constant(code, value));
  }

  /**
   * Binds the lexer predicates that have this text to a test, which must have no effects. For
   * {@code {isStart()}?}:
   *
   * <pre>{@code
   * options.predicate("isStart()", lexer -> Character.isJavaIdentifierStart(lexer.peek(-1)));
   * }</pre>
   */
  public Options predicate(String code, Predicate<LexerContext> test) {
    return bind(new Binding.Test(code, Objects.requireNonNull(test, "test")));
  }

  /**
   * Binds the parser predicates that have this text to a test of the tokens around them. For {@code
   * {sameLine()}?}:
   *
   * <pre>{@code
   * options.parserPredicate("sameLine()", parser -> parser.line(-1) == parser.line(1));
   * }</pre>
   *
   * <p>The test must depend on nothing but its argument, and have no effects. It is asked before
   * parsing, also at places that no parse reaches, and while the grammar is compiled.
   */
  public Options parserPredicate(String code, Predicate<ParserContext> test) {
    return bind(new Binding.ParserTest(code, Objects.requireNonNull(test, "test")));
  }

  /**
   * Shows a callback each token of an ANTLR grammar that is not skipped, after the token's own
   * actions and commands, and last the end of the input. It takes the place of a lexer's own {@code
   * nextToken}, and may do all that an action may. It does not see the tokens that callbacks emit.
   */
  public Options onToken(Consumer<LexerContext> callback) {
    return with(next -> next.onToken = Objects.requireNonNull(callback, "callback"));
  }

  /**
   * Makes every token match in any case, for a grammar that expects its input in upper case or in
   * lower case. Trees, tokens and callbacks still have the text as given.
   */
  public Options ignoreCase(boolean ignore) {
    return with(next -> next.ignoreCase = ignore);
  }

  /**
   * Cuts text into tokens in this way, whatever the grammar declares. By default, as its {@code
   * %lexing} says, or else by the {@linkplain Lexing#LONGEST longest match}. An ABNF grammar reads
   * characters, so this does not affect it.
   */
  public Options lexing(Lexing lexing) {
    return with(next -> next.lexing = Objects.requireNonNull(lexing, "lexing"));
  }

  /**
   * Names the rules of an ABNF grammar that leave a node in its trees. Any other rule leaves its
   * children in its place, except at the root. With no names, which is the default, every rule has
   * a node unless it always matches one character. It changes no verdict and no count.
   *
   * @throws IllegalArgumentException if a name is empty or has a comma
   */
  public Options keep(String... rules) {
    for (String rule : rules) {
      if (rule.isEmpty() || rule.contains(",")) {
        throw new IllegalArgumentException("'" + rule + "' is not the name of one rule");
      }
    }
    return with(next -> next.keep = List.of(rules));
  }

  /**
   * Adds a folder in which to look for the files that a grammar names, as ANTLR's {@code -lib}
   * does. Folders are searched in order, after the grammar's own.
   */
  public Options library(Path folder) {
    Objects.requireNonNull(folder, "folder");
    return with(
        next ->
            next.libraries = Stream.concat(next.libraries.stream(), Stream.of(folder)).toList());
  }

  /**
   * Binds the lexer actions that have this text to a callback. It runs once the token has matched.
   *
   * <pre>{@code
   * options.action("if (depth > 0) skip();", lexer -> {
   *   if (lexer.state(Depth.class, Depth::new).value > 0) lexer.skip();
   * });
   * }</pre>
   */
  public Options action(String code, Consumer<LexerContext> action) {
    return bind(new Binding.Action(code, Objects.requireNonNull(action, "action")));
  }

  /**
   * Reads in this encoding each grammar file that has no byte-order mark and is not UTF-8. By
   * default such a file is refused. For inputs, see {@link Input#decode}.
   */
  public Options encoding(Charset encoding) {
    return with(next -> next.encoding = Objects.requireNonNull(encoding, "encoding"));
  }

  private Options bind(Binding binding) {
    return with(next -> next.bindings.put(binding.key(), binding));
  }

  /**
   * Words syntax errors as a messages file does: an error that stops the parser where one of its
   * examples does gets that example's message. By default there is no such file.
   *
   * <pre>{@code
   * Options.defaults().messages(Input.read(Path.of("calc.errors")));
   * Options.defaults().messages(Input.of("input: 1 +\nmessage: an operand is missing"));
   * }</pre>
   *
   * <p>Compiling fails if the file is malformed, and warns of an example that has no syntax error.
   */
  public Options messages(Input file) {
    return with(next -> next.messages = file.source);
  }

  private Options with(Consumer<Values> change) {
    Values next = values.copy();
    change.accept(next);
    return new Options(next);
  }
}
