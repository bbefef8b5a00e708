package dev.thicket.internal.compile;

import dev.thicket.internal.analysis.messages.ErrorExample;
import dev.thicket.internal.analysis.messages.Messages;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.errors.ErrorExplainer;
import dev.thicket.internal.editing.errors.ErrorExplainer.Refusal;
import dev.thicket.internal.editing.errors.LexingHint;
import dev.thicket.internal.editing.recovery.Recoverer;
import dev.thicket.internal.editing.reuse.Reparser;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Describes and repairs the syntax errors of one grammar, in its author's words where a messages
 * file has some. It builds nothing before the first error.
 */
public final class ErrorReporter {
  /**
   * A syntax error.
   *
   * @param token the index of the token that was refused
   * @param expected the types that could have come in its place
   */
  public record Report(Problem problem, int token, IntList expected) {}

  private final @Nullable Messages messages;
  private final Lexer lexer;
  private final Strategy strategy;
  private final Lazy<ErrorExplainer> explainer;
  private final Lazy<Recoverer> recoverer;
  private final Lazy<Reparser> reparser;

  ErrorReporter(
      Lexer lexer, Strategy strategy, @Nullable Messages messages, Map<String, String> wordings) {
    this.messages = messages;
    this.lexer = lexer;
    this.strategy = strategy;
    explainer = new Lazy<>(() -> new ErrorExplainer(strategy.network(), lexer, wordings));
    recoverer =
        new Lazy<>(
            () ->
                new Recoverer(strategy.network(), explainer.get(), lexer, strategy.emptyPrefix()));
    reparser =
        new Lazy<>(
            () ->
                new Reparser(
                    strategy.network().model(),
                    explainer.get().brackets(),
                    strategy.resolvesConflicts()));
  }

  /** The error at which an engine stopped. */
  public Report report(Source source, Tokens tokens, Rejection rejection) {
    int index = rejection.token();
    Lazy<Prefix> before =
        new Lazy<>(
            () ->
                Objects.requireNonNullElseGet(
                    rejection.before(), () -> strategy.emptyPrefix().read(tokens.types, 0, index)));
    Brackets.Open open =
        explainer.get().brackets().after(null, tokens.types, tokens.starts, 0, index);
    int mode = explainer.get().modeBefore(source.text(), tokens, index);
    return firstError(
        source, tokens, new Refusal(index, rejection.expected(), before::get, open, mode));
  }

  /** The error for tokens that end in invalid text, where nothing was parsed. */
  public Report reportLexical(Source source, Tokens tokens) {
    int last = tokens.count - 1;
    int mode = explainer.get().modeBefore(source.text(), tokens, last);
    return firstError(
        source, tokens, new Refusal(last, IntList.of(), strategy::emptyPrefix, null, mode));
  }

  public Recoverer recoverer() {
    return recoverer.get();
  }

  /** What makes trees for documents. */
  public Reparser reparser() {
    return reparser.get();
  }

  ErrorExplainer explainer() {
    return explainer.get();
  }

  private Report firstError(Source source, Tokens tokens, Refusal refusal) {
    return describe(
        source, tokens, refusal, () -> IntArrayList.wrap(tokens.types, refusal.token()));
  }

  /**
   * Uses the author's message if there is one, unless an unterminated token is the real cause.
   *
   * @param read gives the types that the parser read before the error; null to look for no message
   */
  Report describe(Source source, Tokens tokens, Refusal refusal, @Nullable Supplier<IntList> read) {
    IntList offered = explainer.get().plainExpected(tokens, refusal);
    Problem problem = explainer.get().explain(source, tokens, refusal);
    problem = read == null ? problem : LexingHint.addTo(problem, lexer, tokens, refusal);
    if (read != null
        && messages != null
        && !messages.isEmpty()
        && explainer.get().unterminated(source.text(), tokens, refusal.token()) == null) {
      ErrorExample mistake =
          new ErrorExample(read.get(), tokens.types[refusal.token()], refusal.expected());
      problem =
          new Problem(true, problem.span(), messages.about(mistake).orElse(problem.message()));
    }
    return new Report(problem, refusal.token(), offered);
  }
}
