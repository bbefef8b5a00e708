package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.util.List;

/** Scans with a regular lexicon. {@link LongestMatch} finds the matches that back up or fail. */
public final class DfaScanner extends WindowScanner {
  private final LongestMatch match;
  private final boolean continuesAfterInvalid;
  private boolean finished;

  public DfaScanner(
      ModeAutomata automata,
      List<RestartingDfa> modes,
      String text,
      boolean continuesAfterInvalid) {
    super(automata.lexicon(), modes, text, false);
    this.continuesAfterInvalid = continuesAfterInvalid;
    match = new LongestMatch(automata, text);
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void advance(MatchSink sink) {
    if (mode.endsAt(text, start)) {
      finished = !mode.leave(text, start, sink) && !continuesAfterInvalid;
      resumeAt(start);
    } else if (start == text.length()) {
      sink.add(Lexicon.END, start);
      finished = true;
    } else if (match.needsMemo(start)) {
      search(sink);
    } else {
      scan(sink);
    }
    if (finished) {
      close();
    }
  }

  @Override
  public boolean continuesAfterInvalid() {
    return continuesAfterInvalid;
  }

  @Override
  void endLastMatch(int state, MatchSink sink) {
    endMatch(state, text.length(), sink);
  }

  @Override
  void search(MatchSink sink) {
    match.find(mode.current, start);
    if (match.rule == Dfa.NO_RULE) {
      sink.add(Lexicon.INVALID, match.end);
      finished = !continuesAfterInvalid;
      resumeAt(match.end);
    } else {
      accept(match.rule, cutMatch(), sink);
    }
  }

  private int cutMatch() {
    int end = mode.cut(lexicon.rules().get(match.rule), text, start, match.end);
    if (end < match.end) {
      match.forget();
    }
    return end;
  }
}
