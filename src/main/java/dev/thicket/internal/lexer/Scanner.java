package dev.thicket.internal.lexer;

import dev.thicket.internal.model.Lexicon;
import dev.thicket.internal.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Cuts one text into matches, skipped ones included, a batch at a time. */
final class Scanner {
  private static final int BATCH = 2048;

  /** By match of the current batch: its {@link Yield}, and where it ends and the next begins. */
  final int[] yields;

  final int[] ends;

  /** Whether the current batch is the last, and ends with the end of input or invalid text. */
  boolean finished;

  private final Lexicon lexicon;
  private final String text;
  private final LongestMatch match;
  private final IntArrayList outerModes = new IntArrayList();
  private int mode;
  private int start;

  Scanner(Automata automata, String text) {
    this.lexicon = automata.lexicon();
    this.text = text;
    match = new LongestMatch(automata, text);
    yields = new int[Math.min(BATCH, text.length()) + 1];
    ends = new int[yields.length];
  }

  /** Reads the next batch, and returns its length. */
  int advance() {
    int count = 0;
    while (count < yields.length && !finished) {
      yields[count] = next();
      ends[count++] = start;
    }
    return count;
  }

  private int next() {
    if (start == text.length()) {
      finished = true;
      return Lexicon.END;
    }
    match.find(mode, start);
    start = match.end;
    if (match.rule == Dfa.NO_RULE) {
      finished = true;
      return Lexicon.INVALID;
    }
    TokenRule rule = lexicon.rules().get(match.rule);
    for (TokenRule.ModeChange change : rule.modeChanges()) {
      apply(change);
    }
    return Yield.of(rule, lexicon);
  }

  private void apply(TokenRule.ModeChange change) {
    if (change.operation() == TokenRule.Operation.POP) {
      mode = outerModes.isEmpty() ? 0 : outerModes.popInt();
      return;
    }
    if (change.operation() == TokenRule.Operation.PUSH) {
      outerModes.push(mode);
    }
    mode = change.mode();
  }
}
