package dev.thicket;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.compile.CompileFailure;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns a passed limit into the exported exception. It is also the last resort where a limit was
 * set above what the JVM has: the work that is dropped changed nothing shared, so going on is safe.
 */
final class LimitGuard {
  /** Work that may throw one checked exception. */
  interface Job<T, E extends Exception> {
    T run() throws E;
  }

  private LimitGuard() {}

  /**
   * The exception for a compile that found errors, or ran out of a limit, the stack or the heap.
   * Callers catch these themselves, since linking a lambda would slow the first compile.
   */
  static GrammarException compileError(String name, Throwable stop) {
    if (stop instanceof CompileFailure failure) {
      return new GrammarException(Grammar.diagnostics(failure.errors()));
    }
    String message;
    if (stop instanceof StackOverflowError) {
      message = "the grammar nests too deep for this thread's stack" + Quota.NESTING.hint();
    } else if (stop instanceof OutOfMemoryError) {
      message = "the heap is too small to compile the grammar; raise it with the JVM's -Xmx";
    } else {
      message = String.valueOf(stop.getMessage());
    }
    Span whole = new Span(new Source(name, ""), 0, 0);
    return new GrammarException(List.of(new Diagnostic(new Problem(true, whole, message))));
  }

  /** Runs work on an input whose text is not at hand, so that no place can be given. */
  static <T, E extends Exception> T parsing(Job<T, E> job) throws E {
    return parsing(exceeded -> null, job);
  }

  /** Runs work on the tokens of a text, or with null for them, the lexing of that text. */
  static <T, E extends Exception> T parsing(Source source, @Nullable Tokens tokens, Job<T, E> job)
      throws E {
    try {
      return job.run();
    } catch (Strategy.Stuck | Limits.Exceeded | OutOfMemoryError stop) {
      throw exported(stop, source, tokens);
    }
  }

  /** Runs work on an input. Only if it passes a limit is {@code places} asked where that was. */
  static <T, E extends Exception> T parsing(
      Function<Limits.Exceeded, @Nullable Span> places, Job<T, E> job) throws E {
    try {
      return job.run();
    } catch (Strategy.Stuck | Limits.Exceeded | OutOfMemoryError stop) {
      throw exported(stop, places);
    }
  }

  /** The place in a text at which a limit was passed, if the exception tells it. */
  static @Nullable Span place(Limits.Exceeded exceeded, Source source, @Nullable Tokens tokens) {
    if (exceeded.offset() != Limits.Exceeded.UNKNOWN) {
      int offset = Math.min(exceeded.offset(), source.text().length());
      return new Span(source, offset, offset);
    } else if (exceeded.token() == Limits.Exceeded.UNKNOWN || tokens == null) {
      return null;
    }
    int token = Math.min(exceeded.token(), tokens.count - 1);
    return new Span(source, tokens.starts[token], tokens.ends[token]);
  }

  /** What {@link #parsing(Source, Tokens, Job)} throws, for callers that catch it themselves. */
  static RuntimeException exported(Throwable stop, Source source, @Nullable Tokens tokens) {
    return exported(stop, exceeded -> place(exceeded, source, tokens));
  }

  private static RuntimeException exported(
      Throwable stop, Function<Limits.Exceeded, @Nullable Span> places) {
    if (stop instanceof Strategy.Stuck stuck) {
      return new GrammarException(List.of(new Diagnostic(stuck.problem())));
    } else if (stop instanceof Limits.Exceeded exceeded) {
      return exception(exceeded, places.apply(exceeded));
    }
    String message = "the heap is too small for the input; raise it with the JVM's -Xmx";
    return new LimitException(Limit.PARSE_MEMORY, message, null, null);
  }

  private static LimitException exception(Limits.Exceeded exceeded, @Nullable Span place) {
    String rule = exceeded.rule();
    String cause =
        exceeded.what()
            + (rule == null ? "" : ", since rule '" + rule + "' is highly ambiguous on it");
    String hint = exceeded.quota().hint();
    Diagnostic diagnostic =
        place == null ? null : new Diagnostic(new Problem(true, place, cause + hint));
    String reached =
        diagnostic == null
            ? ""
            : "; it was given up at line " + diagnostic.line() + ", column " + diagnostic.column();
    return new LimitException(
        Limit.valueOf(exceeded.quota().name()), cause + reached + hint, diagnostic, rule);
  }
}
