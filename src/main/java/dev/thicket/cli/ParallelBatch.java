package dev.thicket.cli;

import dev.thicket.AmbiguityException;
import dev.thicket.GrammarException;
import dev.thicket.Input;
import dev.thicket.LimitException;
import dev.thicket.ParseException;
import dev.thicket.RewriteException;
import dev.thicket.internal.base.text.Decoder;
import dev.thicket.internal.base.text.Escapes;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;

/** Runs a job on many inputs with all cores, and prints the outcomes in the inputs' order. */
final class ParallelBatch {
  /** How many inputs may be done or under way for each core, ahead of the one to print next. */
  private static final int AHEAD = 16;

  /** Work on one input that needs to know where the input came from. */
  interface Job {
    Outcome run(Inputs.Item item, Input input) throws IOException;
  }

  private final Terminal terminal;
  private final boolean showNames;
  private final LongAdder bytes = new LongAdder();
  private int failures;
  private int status = Outcome.ACCEPTED;

  ParallelBatch(Terminal terminal, boolean showNames) {
    this.terminal = terminal;
    this.showNames = showNames;
  }

  /** Returns the worst status. It stops early only if standard output is closed. */
  int run(List<Inputs.Item> items, Function<Input, Outcome> job) {
    return run(items, (item, input) -> job.apply(input));
  }

  int run(List<Inputs.Item> items, Job job) {
    if (items.size() == 1 && !terminal.isInteractive()) {
      // With no progress to show, another thread would only take time to start.
      print(items.get(0), attemptHere(items.get(0), job), new Progress(terminal, 1));
      return status;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(cores);
    Deque<CompletableFuture<Outcome>> pending = new ArrayDeque<>();
    try (Progress progress = new Progress(terminal, items.size())) {
      for (int done = 0; done < items.size() && !terminal.out().checkError(); done++) {
        while (pending.size() < AHEAD * cores && done + pending.size() < items.size()) {
          Inputs.Item item = items.get(done + pending.size());
          pending.add(CompletableFuture.supplyAsync(() -> attempt(item, job), pool));
        }
        print(items.get(done), progress.await(pending.remove(), done, bytes.sum()), progress);
      }
    } finally {
      pool.shutdownNow();
    }
    return status;
  }

  /** An error is wrapped as one from another thread is, so that it gives the same exit status. */
  private Outcome attemptHere(Inputs.Item item, Job job) {
    try {
      return attempt(item, job);
    } catch (Error error) {
      throw new CompletionException(error);
    }
  }

  long bytes() {
    return bytes.sum();
  }

  int failures() {
    return failures;
  }

  private Outcome attempt(Inputs.Item item, Job job) {
    try {
      Inputs.Loaded loaded = item.load();
      bytes.add(loaded.bytes());
      return withEncodingHint(runJob(item, loaded.input(), job), loaded.input());
    } catch (GrammarException stuck) {
      return failure(item, "the engine gave up on it:\n" + stuck.getMessage());
    } catch (LimitException passed) {
      return failure(item, String.valueOf(passed.getMessage()));
    } catch (OutOfMemoryError full) {
      return failure(item, "the heap is too small for it; raise it with the JVM's -Xmx");
    } catch (IOException failure) {
      return new Outcome(Outcome.FAILED, null, FileErrors.describe(failure));
    }
  }

  private static Outcome runJob(Inputs.Item item, Input input, Job job) throws IOException {
    try {
      return job.run(item, input);
    } catch (ParseException | AmbiguityException | RewriteException rejected) {
      return new Outcome(Outcome.REJECTED, null, rejected.getMessage());
    }
  }

  /** UTF-16 with no byte-order mark is often valid UTF-8, so it shows only as a syntax error. */
  private static Outcome withEncodingHint(Outcome outcome, Input input) {
    String wide = outcome.status() == Outcome.REJECTED ? Decoder.wideEncoding(input.text()) : null;
    if (wide == null) {
      return outcome;
    }
    String hint = "\nthis looks like " + wide + " with no byte-order mark; try --encoding " + wide;
    return new Outcome(outcome.status(), outcome.result(), outcome.error() + hint);
  }

  private static Outcome failure(Inputs.Item item, String message) {
    return new Outcome(
        Outcome.FAILED, null, Escapes.forTerminal(item.name()) + ": error: " + message);
  }

  private void print(Inputs.Item item, Outcome outcome, Progress progress) {
    status = Math.max(status, outcome.status());
    if (outcome.error() != null) {
      failures++;
      progress.erase();
      terminal.err().println(outcome.error());
    }
    if (outcome.result() != null) {
      progress.erase();
      terminal.out().print(showNames ? Escapes.forTerminal(item.name()) + "\t" : "");
      terminal.out().println(outcome.result());
    }
  }
}
