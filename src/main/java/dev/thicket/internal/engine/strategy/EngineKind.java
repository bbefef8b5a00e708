package dev.thicket.internal.engine.strategy;

/** An engine that can run. */
public enum EngineKind {
  LR,
  XLR,
  RELATIONAL
}
