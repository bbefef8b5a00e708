package dev.thicket;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How a grammar runs: on which engine and why, how large it is, and how its memo has done so far.
 */
public final class Analysis {
  private final Engine engine;
  private final String reason;
  private final Map<String, Long> figures;

  Analysis(Engine engine, String reason, Map<String, Long> figures) {
    this.engine = engine;
    this.reason = reason;
    this.figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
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
   * Sizes and counters by name, in an order fit for display. There are always {@code rules}, {@code
   * tokens}, {@code networkStates}, and for the relational engine's work so far {@code phases}
   * (tokens read), {@code memoMisses} and {@code memoBytes}.
   */
  public Map<String, Long> figures() {
    return figures;
  }

  /** One line for the engine, and one for each figure. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder("engine: " + engine + " (" + reason + ")");
    figures.forEach((name, value) -> out.append('\n').append(name).append(": ").append(value));
    return out.toString();
  }
}
