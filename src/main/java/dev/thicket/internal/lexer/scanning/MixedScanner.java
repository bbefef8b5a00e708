package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.util.List;
import java.util.Map;

/**
 * Scans with a lexicon that is not regular. The automata that were built ahead find the matches
 * they can be sure of, which are usually nearly all. A {@link LazyScanner} finds the others, and
 * always the last, since a rule may read the end of the text.
 */
public final class MixedScanner extends WindowScanner {
  private final LazyScanner lazy;

  /**
   * Before this offset lies text that a search has overrun by far. It is left to the lazy scanner,
   * whose memo keeps it from being read again for each match.
   */
  private int overrunEnd;

  public MixedScanner(
      LazyDfa dfa, List<RestartingDfa> modes, String text, boolean continuesAfterInvalid) {
    super(dfa.lexicon, modes, text, !dfa.nfa.code.isEmpty());
    lazy = new LazyScanner(dfa, text, continuesAfterInvalid, mode);
  }

  @Override
  public boolean isFinished() {
    return lazy.isFinished();
  }

  @Override
  public void advance(MatchSink sink) {
    if (isTokenOpen()) {
      advanceLazily(sink);
    } else if (start == text.length() || start < overrunEnd) {
      search(sink);
    } else {
      scan(sink);
    }
    if (lazy.isFinished()) {
      close();
    }
  }

  @Override
  void endLastMatch(int state, MatchSink sink) {
    undecidedEnd = text.length();
    search(sink);
  }

  @Override
  void search(MatchSink sink) {
    if (lastToken != MatchCode.NOTHING) {
      lazy.token().previousType =
          MatchCode.isSpecial(lastToken) ? MatchCode.type(lastToken) : lastToken;
      lastToken = MatchCode.NOTHING;
    }
    lazy.skipTo(start);
    advanceLazily(sink);
  }

  private void advanceLazily(MatchSink sink) {
    lazy.advance(sink);
    int stop = Math.max(undecidedEnd, lazy.stop());
    if (stop - lazy.token().end > LazyDfa.Place.STRIDE) {
      overrunEnd = Math.max(overrunEnd, stop);
    }
    if (!isTokenOpen()) {
      resumeAt(lazy.token().end);
    }
  }

  private boolean isTokenOpen() {
    return lazy.token().type == TokenRule.MORE;
  }

  @Override
  public boolean continuesAfterInvalid() {
    return lazy.continuesAfterInvalid();
  }

  @Override
  public Map<Long, String> changedTexts() {
    return lazy.changedTexts();
  }
}
