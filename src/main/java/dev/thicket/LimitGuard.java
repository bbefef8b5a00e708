package dev.thicket;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.engine.strategy.Strategy;
import java.util.List;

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

  static <T, E extends Exception> T compiling(String name, Job<T, E> job) throws E {
    String message;
    try {
      return job.run();
    } catch (Limits.Exceeded exceeded) {
      message = String.valueOf(exceeded.getMessage());
    } catch (StackOverflowError overflow) {
      message = "the grammar nests too deep for this thread's stack" + Quota.NESTING.hint();
    } catch (OutOfMemoryError full) {
      message = "the heap is too small to compile the grammar; raise it with the JVM's -Xmx";
    }
    Span whole = new Span(new Source(name, ""), 0, 0);
    throw new GrammarException(List.of(new Diagnostic(new Problem(true, whole, message))));
  }

  static <T, E extends Exception> T parsing(Job<T, E> job) throws E {
    try {
      return job.run();
    } catch (Strategy.Stuck stuck) {
      throw new GrammarException(List.of(new Diagnostic(stuck.problem())));
    } catch (Limits.Exceeded exceeded) {
      throw new LimitException(
          Limit.valueOf(exceeded.quota().name()), String.valueOf(exceeded.getMessage()));
    } catch (OutOfMemoryError full) {
      throw new LimitException(
          Limit.PARSE_MEMORY, "the heap is too small for the input; raise it with the JVM's -Xmx");
    }
  }
}
