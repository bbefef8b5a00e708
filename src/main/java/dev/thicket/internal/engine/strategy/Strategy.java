package dev.thicket.internal.engine.strategy;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.engine.lr.driver.ForkBudgetExceeded;
import dev.thicket.internal.engine.lr.driver.LrParser;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.engine.relational.RelationalParser;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.result.tree.NodeShapes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model on the engine that the {@link EnginePlanner} chose, and hands an input to the
 * relational engine when XLR gives up. It is safe to share between threads.
 */
public final class Strategy {
  /** What each handover adds to the {@link #score}. XLR is dropped when that reaches the limit. */
  private static final int HANDOVER_PENALTY = 8;

  private static final int SCORE_LIMIT = 4 * HANDOVER_PENALTY;

  private final EnginePlan plan;
  private final Span place;
  private final @Nullable LrParser lr;
  private final Lazy<Network> network;
  private final Lazy<RelationalParser> relational;
  private final EnginePlanner planner;
  private final AtomicLong handovers = new AtomicLong();

  /**
   * Rises with each handover, and falls by one for each input that XLR finishes; never negative.
   */
  private final AtomicInteger score = new AtomicInteger();

  /** XLR gave up on an input that no other engine may take. */
  public static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    private Stuck(Problem problem) {
      super(problem.message(), null, false, false);
      this.problem = problem;
    }

    public Problem problem() {
      return problem;
    }
  }

  /**
   * Reports why a request cannot be met; the strategy then means nothing.
   *
   * @param place where a problem of the whole grammar is reported
   */
  public Strategy(
      Model model,
      Resolution resolution,
      NodeShapes shapes,
      EngineRequest request,
      Span place,
      Problems problems) {
    this.place = place;
    planner = new EnginePlanner(model, resolution, request, place, problems);
    plan = planner.plan();
    LrTable chosen = plan.table();
    network =
        new Lazy<>(
            new Supplier<Network>() {
              @Override
              public Network get() {
                return Network.of(model);
              }
            });
    relational =
        new Lazy<>(
            new Supplier<RelationalParser>() {
              @Override
              public RelationalParser get() {
                return new RelationalParser(network.get(), shapes, request.memoLimit());
              }
            });
    lr = chosen == null ? null : new LrParser(chosen, shapes, network, plan.forkBudget());
  }

  /**
   * Does a job on one input. The job may be started twice, so it must read its input afresh.
   *
   * @throws Stuck if no engine that is allowed can do it
   */
  public <T> T run(Function<Parser, T> job) {
    int before = score.get();
    if (lr != null && before < SCORE_LIMIT) {
      try {
        T result = job.apply(lr);
        if (before > 0) {
          score.compareAndSet(before, before - 1);
        }
        return result;
      } catch (ForkBudgetExceeded e) {
        if (plan.noFallback() != null) {
          throw stuck(e);
        }
        handovers.incrementAndGet();
        score.addAndGet(HANDOVER_PENALTY);
      }
    }
    return job.apply(relational.get());
  }

  private Stuck stuck(ForkBudgetExceeded cause) {
    String message = "XLR gave up on an input: " + cause.getMessage() + "; " + plan.noFallback();
    return new Stuck(new Problem(true, place, message));
  }

  /**
   * The parser before the first token, whose methods may throw {@link Stuck}. It is the relational
   * one whatever the engine, so that errors, repairs and completions cannot depend on that, unless
   * only the tables know what the grammar means.
   */
  public Prefix emptyPrefix() {
    Prefix general = relational.get().emptyPrefix();
    return lr != null && resolvesConflicts() ? lr.emptyPrefix(general, this::stuck) : general;
  }

  /** For each rule, the parser before its first token. Resolved conflicts are not heeded. */
  public List<Prefix> rulePrefixes() {
    return IntStream.range(0, network().stateCount())
        .filter(network()::isNonterminal)
        .mapToObj(relational.get()::prefixOf)
        .toList();
  }

  /** Whether only the LR tables know what the grammar means. */
  public boolean resolvesConflicts() {
    LrTable chosen = plan.table();
    return chosen != null && !chosen.resolved().isEmpty();
  }

  public Network network() {
    return network.get();
  }

  /** The engine that now takes each input first. */
  public EngineKind engine() {
    return score.get() < SCORE_LIMIT ? plan.engine() : EngineKind.RELATIONAL;
  }

  public String reason() {
    return score.get() < SCORE_LIMIT ? plan.reason() : "XLR kept exceeding its fork budget";
  }

  /** The tables, which are built now if the engine needs none; empty if they are too large. */
  public Optional<LrTable> table() {
    LrTable chosen = plan.table();
    return Optional.ofNullable(chosen != null ? chosen : planner.anyTable());
  }

  /**
   * Adds the relational engine's sizes and counters, unless the grammar is LR and it has not run.
   */
  public void report(Map<String, Long> figures) {
    if (plan.engine() == EngineKind.LR && handovers.get() == 0) {
      return;
    }
    RelationalParser parser = relational.get();
    figures.put("networkStates", (long) network.get().stateCount());
    figures.put("phases", parser.phases());
    figures.put("memoMisses", parser.misses());
    figures.put("memoBytes", parser.memoBytes());
    figures.put("handovers", handovers.get());
  }
}
