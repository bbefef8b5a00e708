package dev.thicket.internal.strategy;

import dev.thicket.internal.engine.Parser;
import dev.thicket.internal.model.Model;
import dev.thicket.internal.relational.RelationalParser;
import dev.thicket.internal.rtn.Network;
import dev.thicket.internal.tree.Shapes;
import java.util.Map;

/** Chooses the engine for a model, and says why. */
public final class Strategy {
  private final Network network;
  private final RelationalParser relational;

  public Strategy(Model model, Shapes shapes, long memoLimit) {
    network = Network.of(model);
    relational = new RelationalParser(network, shapes, memoLimit);
  }

  public Parser parser() {
    return relational;
  }

  public String reason() {
    return "it runs every context-free grammar";
  }

  /** Adds the engines' sizes and counters. */
  public void report(Map<String, Long> figures) {
    figures.put("networkStates", (long) network.stateCount());
    figures.put("phases", relational.phases());
    figures.put("memoMisses", relational.misses());
    figures.put("memoBytes", relational.memoBytes());
  }
}
