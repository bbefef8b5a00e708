package dev.thicket.internal.strategy;

/** An engine that can run. */
public enum EngineKind {
  LR,
  XLR,
  RELATIONAL
}
