package dev.thicket;

import static java.util.stream.Collectors.joining;

import dev.thicket.Term.Form;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.Origin;
import dev.thicket.internal.reader.notation.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Builds a grammar in Java. Each call adds one declaration of the {@code .thicket} notation, so
 * their order matters just as it does there, and {@link #toString} is the grammar as text.
 *
 * <pre>{@code
 * import static dev.thicket.Term.*;
 *
 * Term expr = ref("expr");
 * Grammar sums = new GrammarBuilder()
 *     .rule("expr",
 *         sequence(expr, literal("+"), expr).label("add"),
 *         sequence(expr, literal("*"), expr).label("mul"),
 *         ref("NUMBER").label("number"))
 *     .left("add")
 *     .left("mul")
 *     .token("NUMBER", pattern("[0-9]+"))
 *     .skip(pattern("\\s+"))
 *     .build();
 * }</pre>
 *
 * <p>A malformed name, or an empty list where one item is needed, is an {@link
 * IllegalArgumentException} at once. A builder may go on after {@link #build}, and is not safe to
 * share between threads.
 */
public final class GrammarBuilder {
  /** The grammar's text, with one declaration on each line. */
  private final StringBuilder declarations = new StringBuilder();

  /** What messages call each line, such as {@code rule 'expr'}. */
  private final List<String> subjects = new ArrayList<>();

  /** A builder with no declarations. */
  public GrammarBuilder() {}

  /**
   * A rule: {@code name : a | b ;}. The name begins in lower case, or with {@code _} for a rule
   * that trees show only as its children. The first rule is the start, unless {@link #start} is
   * called.
   */
  public GrammarBuilder rule(String name, Term... alternatives) {
    return rule("", name, alternatives);
  }

  /** A rule that shows as its child where it has just one: {@code ?name : a | b ;}. */
  public GrammarBuilder collapsingRule(String name, Term... alternatives) {
    return rule("?", name, alternatives);
  }

  private GrammarBuilder rule(String mark, String name, Term[] alternatives) {
    if (Spelling.isTokenName(Term.name(name))) {
      throw new IllegalArgumentException(
          "the name of a rule begins in lower case, unlike \"" + name + "\"");
    }
    String body = Term.join(Term.some(alternatives, "alternative"), " | ", Form.ALTERNATIVE);
    return declare("rule '" + name + "'", mark + name + " : " + body);
  }

  /** The rules at which a parse may start, the default first: {@code %start a b ;}. */
  public GrammarBuilder start(String... rules) {
    return directive("%start", names(rules, "rule"));
  }

  /** A level of left-associative operators, tighter than those so far: {@code %left a b ;}. */
  public GrammarBuilder left(String... labels) {
    return directive("%left", names(labels, "label"));
  }

  /** A level of right-associative operators, tighter than those so far: {@code %right a b ;}. */
  public GrammarBuilder right(String... labels) {
    return directive("%right", names(labels, "label"));
  }

  /** A level of operators that do not chain, tighter than those so far: {@code %nonassoc a b ;}. */
  public GrammarBuilder nonassoc(String... labels) {
    return directive("%nonassoc", names(labels, "label"));
  }

  /** A level of prefix operators, tighter than those so far: {@code %prefix a b ;}. */
  public GrammarBuilder prefix(String... labels) {
    return directive("%prefix", names(labels, "label"));
  }

  /** A level of postfix operators, tighter than those so far: {@code %postfix a b ;}. */
  public GrammarBuilder postfix(String... labels) {
    return directive("%postfix", names(labels, "label"));
  }

  /** A boolean attribute: {@code %attribute constant ;}. */
  public GrammarBuilder attribute(String name) {
    return directive("%attribute", Term.name(name));
  }

  /** An attribute from 0 to {@code max}: {@code %attribute depth : 0..3 ;}. */
  public GrammarBuilder attribute(String name, int max) {
    return directive("%attribute", Term.name(name) + " : 0.." + max);
  }

  /** What messages call a rule or a token: {@code %describe toml 'a TOML document' ;}. */
  public GrammarBuilder describe(String name, String phrase) {
    return directive("%describe", Term.name(name) + " " + Spelling.literal(phrase, false));
  }

  /** A token, whose name begins in upper case: {@code NAME : body ;}. */
  public GrammarBuilder token(String name, Term body) {
    return declare("token '" + name + "'", tokenRule(name, body));
  }

  /** A token with no pattern, for callers who supply tokens: {@code %token NAME ;}. */
  public GrammarBuilder token(String name) {
    return directive("%token", Term.name(name));
  }

  /** A named part of tokens: {@code %fragment NAME : body ;}. */
  public GrammarBuilder fragment(String name, Term body) {
    return declare("fragment '" + name + "'", "%fragment " + tokenRule(name, body));
  }

  /**
   * Text that rules never see: {@code %skip body ;}. It is dropped, unless the body is just the
   * name of a token, which is then kept as a comment.
   */
  public GrammarBuilder skip(Term body) {
    return directive("%skip", body.asTokenBody(true));
  }

  /** A token that rules never see, kept as a comment: {@code %skip NAME : body ;}. */
  public GrammarBuilder skip(String name, Term body) {
    return declare("token '" + name + "'", "%skip " + tokenRule(name, body));
  }

  private static String tokenRule(String name, Term body) {
    if (!Spelling.isTokenName(Term.name(name))) {
      throw new IllegalArgumentException(
          "the name of a token or fragment begins in upper case, unlike \"" + name + "\"");
    }
    return name + " : " + body.asTokenBody(false);
  }

  /** The lexer modes of the tokens and skips that follow: {@code %mode default inner ;}. */
  public GrammarBuilder mode(String... modes) {
    return directive("%mode", names(modes, "mode"));
  }

  /**
   * As {@link #mode}, for modes that also have the tokens of a base: {@code %mode a %extends b ;}.
   */
  public GrammarBuilder modeExtending(String base, String... modes) {
    return directive("%mode", names(modes, "mode") + " %extends " + Term.name(base));
  }

  /** As {@link #mode}, for modes in which the input must not end: {@code %mode a %closed ;}. */
  public GrammarBuilder closedMode(String... modes) {
    return directive("%mode", names(modes, "mode") + " %closed");
  }

  /** As {@link #mode}, for modes that a line break ends: {@code %mode a %line ;}. */
  public GrammarBuilder lineMode(String... modes) {
    return directive("%mode", names(modes, "mode") + " %line");
  }

  /**
   * Literals or tokens that rules also accept as the identifier: {@code %contextual ID : 'var' ;}.
   */
  public GrammarBuilder contextual(String identifier, Term... keywords) {
    String listed = tokens(Term.some(keywords, "keyword"));
    return directive("%contextual", Term.name(identifier) + " : " + listed);
  }

  /** The way to cut text into tokens: {@code %lexing contextual ;}. */
  public GrammarBuilder lexing(Lexing lexing) {
    return directive("%lexing", lexing.name().toLowerCase(Locale.ROOT));
  }

  /**
   * Words that an identifier never matches, however text is lexed: {@code %reserved ID : 'if' ;}.
   */
  public GrammarBuilder reserved(String identifier, Term... words) {
    return directive("%reserved", Term.name(identifier) + " : " + tokens(Term.some(words, "word")));
  }

  /** A literal that rules may also read piece by piece: {@code %split '>>' : '>' '>' ;}. */
  public GrammarBuilder split(String whole, String... pieces) {
    String listed =
        Arrays.stream(Term.some(pieces, "piece"))
            .map(piece -> Spelling.literal(piece, false))
            .collect(joining(" "));
    return directive("%split", Spelling.literal(whole, false) + " : " + listed);
  }

  /** Reads Unicode escapes before any token, as Java does: {@code %escapes unicode ;}. */
  public GrammarBuilder unicodeEscapes() {
    return directive("%escapes", "unicode");
  }

  /**
   * A token to insert at the end of each line: {@code %newline NEWLINE ;}. If tokens are listed,
   * only a line break after one of them ends a line: {@code %newline ';' %after NAME ')' ;}.
   */
  public GrammarBuilder newline(Term token, Term... after) {
    String condition = after.length == 0 ? "" : " %after " + tokens(after);
    return directive("%newline", tokens(token) + condition);
  }

  /** The tokens to insert around each indented block: {@code %indent INDENT DEDENT ;}. */
  public GrammarBuilder indent(Term indent, Term dedent) {
    return directive("%indent", tokens(indent, dedent));
  }

  /** Two tokens between which no line ends: {@code %brackets '(' ')' ;}. */
  public GrammarBuilder brackets(Term open, Term close) {
    return directive("%brackets", tokens(open, close));
  }

  /** Skipped text whose line breaks end no line: {@code %continuation body ;}. */
  public GrammarBuilder continuation(Term body) {
    return directive("%continuation", body.asTokenBody(false));
  }

  private static String tokens(Term... tokens) {
    return Term.join(tokens, " ", Form.PRIMARY);
  }

  /**
   * Compiles the grammar with the default options.
   *
   * @throws GrammarException with every error, each of which names and shows its declaration
   */
  public Grammar build() {
    return build(Options.defaults());
  }

  /**
   * Compiles the grammar.
   *
   * @throws GrammarException with every error, each of which names and shows its declaration
   */
  public Grammar build(Options options) {
    Source source = new Source("builder", toString());
    return Grammar.compile(new Origin(source, Map.of(), subjects), options);
  }

  /** The grammar in the {@code .thicket} notation, one declaration a line. */
  @Override
  public String toString() {
    return declarations.toString();
  }

  private static String names(String[] names, String what) {
    return Arrays.stream(Term.some(names, what)).map(Term::name).collect(joining(" "));
  }

  private GrammarBuilder directive(String directive, String operands) {
    return declare(directive, directive + " " + operands);
  }

  private GrammarBuilder declare(String subject, String declaration) {
    subjects.add(subject);
    declarations.append(declaration).append(" ;\n");
    return this;
  }
}
