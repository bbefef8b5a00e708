package dev.thicket;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.compile.Compilation;
import dev.thicket.internal.editing.partial.ResumableParse;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A parse that has been given the beginning of its input, and can be asked what may follow.
 *
 * <pre>{@code
 * PartialParse list = Grammar.bundled("json").begin().feed("[1");
 * list.expected();             // [',', ']']
 * list.canEnd();               // false
 * list.feed("2]").finish();    // (json (array "[" "12" "]"))
 * list.feed(", tr").expected();  // ['true']
 * }</pre>
 *
 * <p>It never changes: feeding returns a new one. So to fork a parse is to keep it, and threads may
 * share it. Text may come in chunks that end anywhere, even within a token. Each call has a
 * {@linkplain Limit#PARSE_WORK budget of work} of its own.
 */
public final class PartialParse {
  private final Grammar grammar;
  private final ResumableParse feed;

  /** The characters fed so far. */
  private final long length;

  private PartialParse(Grammar grammar, ResumableParse feed, long length) {
    this.length = length;
    this.grammar = grammar;
    this.feed = feed;
  }

  static PartialParse empty(Grammar grammar) {
    Compilation compiled = grammar.compiled();
    checkLexer(compiled, "a partial parse");
    return new PartialParse(
        grammar, new ResumableParse(compiled.prospects(), compiled.strategy().emptyPrefix()), 0);
  }

  /** Refuses a job for a grammar whose tokens so far cannot be told from the text so far. */
  static void checkLexer(Compilation compiled, String job) {
    if (compiled.lexer().refines() || compiled.lexer().isExhaustive()) {
      Problem refusal =
          compiled.lexer().refines()
              ? compiled.refusalOfPredicates(job)
              : compiled.refusalOfLattice(job);
      throw new GrammarException(List.of(new Diagnostic(refusal)));
    }
  }

  /**
   * This parse after more text.
   *
   * @throws ParseException if no sentence has a token that is now complete; the last token is not
   *     complete while more text could change it
   */
  public PartialParse feed(CharSequence text) {
    return next(text, () -> feed.text(text.toString()));
  }

  /**
   * This parse after one more token, which also ends any token in the text before it.
   *
   * @param type as {@link #expected} gives it
   * @param text what the token has in the tree
   * @throws ParseException if no sentence goes on with it
   * @throws IllegalArgumentException if the grammar has no such type
   */
  public PartialParse feedToken(String type, String text) {
    Tokens alone = grammar.tokens(Input.of(text).withTokens(List.of(Token.of(type, text, 0))));
    return next(text, () -> feed.token(text, alone));
  }

  /** Whether what was fed is a whole sentence. */
  public boolean canEnd() {
    return guarded("", feed::canEnd);
  }

  /**
   * Whether some sentence begins with what was fed. It is false only while a token that is bound to
   * be refused is not yet complete, since {@link #feed} throws once it is.
   */
  public boolean isViable() {
    return guarded("", feed::isViable);
  }

  /**
   * Exactly the token types with which some sentence goes on, sorted, and without {@link
   * Token#END}. If there is {@link #unfinished} text, they are those that it can still become, and
   * where it can become a comment, those that may follow.
   */
  public List<String> expected() {
    return TokenViews.names(grammar.compiled().lexicon(), guarded("", feed::expected));
  }

  /**
   * The end of the text if it is of no use as it stands, and at best the beginning of a token: half
   * a keyword, or an open string. Otherwise the empty string.
   */
  public String unfinished() {
    return guarded("", feed::unfinished);
  }

  /**
   * The tree of all that was fed, as {@link Grammar#parse} gives it.
   *
   * @throws ParseException unless the parse {@link #canEnd}
   */
  public Tree finish() {
    Input input = Input.of(feed.allText());
    Tokens tokens = guarded("", () -> Optional.ofNullable(feed.allTokens())).orElse(null);
    return tokens == null ? grammar.parse(input) : grammar.parse(input.source, tokens);
  }

  /** Runs a call that adds some text. A limit passed at no one token is placed before that text. */
  private <T> T guarded(CharSequence added, Supplier<T> call) {
    return LimitGuard.parsing(
        exceeded -> {
          String fed = feed.allText();
          boolean isPlaced = exceeded.offset() != Limits.Exceeded.UNKNOWN;
          int offset = isPlaced ? feed.namedLength() + exceeded.offset() : fed.length();
          return new Span(Input.of(fed + added).source, offset, offset);
        },
        call::get);
  }

  private PartialParse next(CharSequence added, Supplier<ResumableParse> step) {
    long longer = length + added.length();
    LimitGuard.parsing(
        () -> {
          grammar.compiled().checkLength(longer);
          return longer;
        });
    ResumableParse after = guarded(added, step);
    PartialParse next = new PartialParse(grammar, after, longer);
    if (after.hasFailed()) {
      next.finish(); // Throws the error with its place.
    }
    return next;
  }
}
