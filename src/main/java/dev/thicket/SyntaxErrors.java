package dev.thicket;

import dev.thicket.internal.analysis.messages.ErrorExample;
import dev.thicket.internal.analysis.messages.Messages;
import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.Brackets;
import dev.thicket.internal.editing.errors.ErrorExplainer;
import dev.thicket.internal.editing.errors.ErrorExplainer.Refusal;
import dev.thicket.internal.editing.recovery.Recoverer;
import dev.thicket.internal.editing.recovery.RepairedInput;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reports and repairs the syntax errors of one grammar. It builds nothing before the first. */
final class SyntaxErrors {
  /** Finding an author's message takes a pass over the input, so only so many errors get one. */
  private static final int AUTHORED_ERRORS = 100;

  private final Lexicon lexicon;
  private final Messages messages;
  private final Strategy strategy;
  private final Lazy<ErrorExplainer> explainer;
  private final Lazy<Recoverer> recoverer;

  SyntaxErrors(Lexicon lexicon, Lexer lexer, Strategy strategy, Messages messages) {
    this.messages = messages;
    this.lexicon = lexicon;
    this.strategy = strategy;
    explainer = new Lazy<>(() -> new ErrorExplainer(strategy.network(), lexer));
    recoverer =
        new Lazy<>(
            () -> new Recoverer(strategy.network(), explainer.get(), strategy.emptyPrefix()));
  }

  /** The error at which an engine stopped. */
  ParseException of(Source source, Tokens tokens, Rejection rejection) {
    int index = rejection.token();
    Lazy<Prefix> before =
        new Lazy<>(
            () -> Objects.requireNonNull(strategy.emptyPrefix().read(tokens.types, 0, index)));
    Brackets.Open open =
        explainer.get().brackets().after(null, tokens.types, tokens.starts, 0, index);
    return of(source, tokens, new Refusal(index, rejection.expected(), before::get, open));
  }

  /** The error for tokens that end in invalid text, where nothing was parsed. */
  ParseException lexical(Source source, Tokens tokens) {
    return of(
        source, tokens, new Refusal(tokens.count - 1, IntList.of(), strategy::emptyPrefix, null));
  }

  /** As {@link Recoverer#repair}. */
  @Nullable RepairedInput repair(Source source, Tokens tokens) {
    return recoverer.get().repair(source.text(), tokens);
  }

  /** The errors of a repaired input. */
  List<Recovery.Fault> faults(Source source, Tokens tokens, List<RepairedInput.Fix> fixes) {
    List<Recovery.Fault> faults = new ArrayList<>();
    for (RepairedInput.Fix fix : fixes) {
      faults.add(fault(source, tokens, fix, faults.size() < AUTHORED_ERRORS));
    }
    return List.copyOf(faults);
  }

  private Recovery.Fault fault(
      Source source, Tokens tokens, RepairedInput.Fix fix, boolean isAuthored) {
    List<Token> deleted = new ArrayList<>();
    for (int at : fix.deleted()) {
      deleted.add(TokenViews.at(lexicon, source, tokens, at));
    }
    List<Token> inserted = new ArrayList<>();
    for (RepairedInput.Insertion at : fix.inserted()) {
      inserted.add(TokenViews.of(lexicon, source, at.type(), at.offset(), at.offset()));
    }
    Refusal refusal = fix.refusal();
    return new Recovery.Fault(
        diagnostic(source, tokens, refusal, isAuthored ? fix.read() : null),
        TokenViews.at(lexicon, source, tokens, refusal.token()),
        TokenViews.names(lexicon, refusal.expected()),
        List.copyOf(deleted),
        List.copyOf(inserted));
  }

  private ParseException of(Source source, Tokens tokens, Refusal refusal) {
    Token found = TokenViews.at(lexicon, source, tokens, refusal.token());
    List<String> expected = TokenViews.names(lexicon, refusal.expected());
    Supplier<IntList> read = () -> IntArrayList.wrap(tokens.types, refusal.token());
    return new ParseException(diagnostic(source, tokens, refusal, read), found, expected);
  }

  /** In the author's words, if there are some for what was read and no token is to blame. */
  private Diagnostic diagnostic(
      Source source, Tokens tokens, Refusal refusal, @Nullable Supplier<IntList> read) {
    Problem problem = explainer.get().explain(source, tokens, refusal);
    if (read == null
        || messages.isEmpty()
        || explainer.get().unterminated(source.text(), tokens, refusal.token()) != null) {
      return new Diagnostic(problem);
    }
    ErrorExample mistake =
        new ErrorExample(read.get(), tokens.types[refusal.token()], refusal.expected());
    return new Diagnostic(
        new Problem(true, problem.span(), messages.about(mistake).orElse(problem.message())));
  }
}
