package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.scanning.ModeStack;
import dev.thicket.internal.lexer.tokens.Gap;
import dev.thicket.internal.lexer.tokens.TokenGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.jspecify.annotations.Nullable;

/** A position of {@link TextCuts}, with the tokens that leave it as far as they are known. */
final class CutPosition implements Comparable<CutPosition> {
  /** The lexer at an offset. The type of the last token is kept only if a guard could ask. */
  record LexerPlace(int offset, ModeStack modes, LineState line, int previousType) {}

  final Gap gap;

  /** Where the next token of the text begins, which may be after some that a layout inserts. */
  final LexerPlace place;

  /** The number of those. */
  private final int inserted;

  /** The rules that match here; none if the next token is decided. */
  IntList rules = IntList.of();

  final IntList types = new IntArrayList(2);

  /** The type and target of each token that has been asked for, grouped by type. */
  final IntList edges = new IntArrayList(2);

  /** Why no token can come, where that is not because no rule matches. */
  @Nullable String fault;

  /** Where the text ends that is to blame for that. */
  int faultEnd;

  CutPosition(Gap gap, LexerPlace place, int inserted) {
    this.gap = gap;
    this.place = place;
    this.inserted = inserted;
  }

  /** As {@link TokenGraph#compare}. */
  @Override
  public int compareTo(CutPosition other) {
    return place.offset != other.place.offset
        ? Integer.compare(place.offset, other.place.offset)
        : Integer.compare(other.inserted, inserted);
  }
}
