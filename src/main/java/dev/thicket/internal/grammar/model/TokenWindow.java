package dev.thicket.internal.grammar.model;

import dev.thicket.internal.base.text.Source;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * The tokens around a place, as a parser predicate sees them. A distance of 1 is the token after
 * the place, -1 is the one before it, and there is no 0. Beyond the last token comes the end of
 * input again and again; before the first comes a token with no type and no text.
 */
public interface TokenWindow {
  Lexicon lexicon();

  /** The type, or {@link TokenType#NONE} before the first token. */
  int type(int distance);

  String text(int distance);

  /** Unlike {@link #text}, this can be answered ahead for all texts, when a grammar is compiled. */
  boolean hasText(int distance, String text, boolean ignoreCase);

  int start(int distance);

  int end(int distance);

  Source source();

  /** The type, start and end of each skipped token that is kept, between a token and the last. */
  IntList skippedBefore(int distance);
}
