package dev.thicket.internal.grammar.model;

/** A way to cut text into tokens, as the exported {@code Lexing} describes it. */
public enum LexingKind {
  LONGEST,
  CONTEXTUAL,
  EXHAUSTIVE
}
