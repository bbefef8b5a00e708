package dev.thicket;

import dev.thicket.internal.analysis.conflict.Conflicts;
import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.engine.lr.table.ForkBound;
import dev.thicket.internal.engine.lr.table.LrTable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How a grammar runs: on which engine and why, how large it is, and how its memo has done so far.
 */
public final class Analysis {
  private final Engine engine;
  private final String reason;
  private final Supplier<Optional<LrTable>> table;
  private final Lazy<Map<String, Long>> figures;
  private final Lazy<List<Conflict>> conflicts;

  Analysis(Engine engine, String reason, Map<String, Long> known, CompiledGrammar subject) {
    this.engine = engine;
    this.reason = reason;
    table = subject.strategy()::table;
    conflicts = new Lazy<>(() -> Conflicts.byCause(subject).stream().map(Conflict::new).toList());
    figures = new Lazy<>(() -> withTableFigures(known));
  }

  private Map<String, Long> withTableFigures(Map<String, Long> known) {
    Map<String, Long> all = new LinkedHashMap<>();
    table
        .get()
        .ifPresent(
            built -> {
              all.put("states", (long) built.stateCount());
              all.put("shiftReduce", (long) built.shiftReduce());
              all.put("reduceReduce", (long) built.reduceReduce());
              all.put("lookahead", (long) built.lookahead);
              ForkBound.of(built).ifPresent(bound -> all.put("forkBound", bound));
            });
    all.putAll(known);
    return Collections.unmodifiableMap(all);
  }

  /** The engine that takes each input first; never {@link Engine#AUTO}. */
  public Engine engine() {
    return engine;
  }

  /** Why it is that engine, for people. */
  public String reason() {
    return reason;
  }

  /**
   * How the LR tables that {@link #figures} describes were built; empty if they are too large. If
   * the engine needs no tables, asking for this or for the figures builds them.
   */
  public Optional<Tables> tables() {
    return table.get().map(built -> Tables.valueOf(built.construction.name()));
  }

  /**
   * Sizes and counters by name, in an order fit for display. There are always {@code rules} and
   * {@code tokens}. Unless the engine is LR there are {@code networkStates}, and for the relational
   * engine's work so far {@code phases} (tokens read), {@code memoMisses} and {@code memoBytes};
   * {@code handovers} counts the inputs that XLR left to it.
   *
   * <p>With {@link #tables} there are {@code states}, {@code shiftReduce} and {@code reduceReduce},
   * counted as Bison counts, and {@code lookahead}. {@code forkBound}, if a proof was found, is the
   * most parses that any input can have under way in XLR.
   */
  public Map<String, Long> figures() {
    return figures.get();
  }

  /**
   * The conflicts that the figures count, grouped by cause, in the order of the grammar's text.
   * There are none if the tables are too large.
   */
  public List<Conflict> conflicts() {
    return conflicts.get();
  }

  /** One line for the engine, and one for each figure. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder("engine: " + engine + " (" + reason + ")");
    tables().ifPresent(kind -> out.append("\ntables: ").append(kind));
    figures().forEach((name, value) -> out.append('\n').append(name).append(": ").append(value));
    return out.toString();
  }
}
