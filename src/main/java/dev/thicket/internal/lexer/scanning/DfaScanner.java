package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.Dfa;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import dev.thicket.internal.lexer.tokens.StableBoundary;
import java.util.BitSet;
import java.util.List;

/**
 * Cuts one text into matches, and keeps the stack of modes.
 *
 * <p>Most matches are read off a {@link MatchWindow}. One that changes the mode, or needs {@link
 * LongestMatch} to back up or fail, interrupts the window.
 */
public final class DfaScanner implements MatchSource {
  private final Lexicon lexicon;
  private final List<RestartingDfa> modes;
  private final String text;
  private final MatchWindow window;
  private final LongestMatch match;
  private final ModeStack mode = new ModeStack();
  private final boolean continuesAfterInvalid;
  private boolean finished;

  /** Where the match that is being read begins. */
  private int start;

  public DfaScanner(
      ModeAutomata automata,
      List<RestartingDfa> modes,
      String text,
      boolean continuesAfterInvalid) {
    this.continuesAfterInvalid = continuesAfterInvalid;
    this.lexicon = automata.lexicon();
    this.modes = modes;
    this.text = text;
    window = new MatchWindow(modes.get(0), text);
    match = new LongestMatch(automata, text);
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public void advance(MatchSink sink) {
    if (start == text.length()) {
      sink.add(Lexicon.END, start);
      finished = true;
    } else if (match.needsMemo(start)) {
      search(sink);
    } else if (window.end() == text.length()) {
      endMatch(window.state, text.length(), sink);
    } else {
      scanWindow(sink);
    }
    if (finished) {
      window.close();
    }
  }

  @Override
  public boolean continuesAfterInvalid() {
    return continuesAfterInvalid;
  }

  @Override
  public StableBoundary frontier() {
    BitSet restarts = new BitSet();
    while (true) {
      restarts.set(start, mode.isInitial());
      if (start == text.length()) {
        return new StableBoundary(start, restarts, new BitSet());
      }
      match.find(mode.current, start);
      MatchProbe probe = match.stop == text.length() ? match.probe(mode.current, start) : null;
      if (probe != null && !probe.isFinal()) {
        return new StableBoundary(start, restarts, probe.reachableTypes());
      } else if (match.rule == Dfa.NO_RULE) {
        return new StableBoundary(text.length(), restarts, new BitSet());
      }
      lexicon.rules().get(match.rule).modeChanges().forEach(mode::apply);
      start = match.end;
    }
  }

  private void scanWindow(MatchSink sink) {
    window.advance();
    while (window.from < window.to) {
      int stop = sink.addPlain(window);
      if (stop < window.to && window.codeOf(stop) != MatchCode.INTERRUPT) {
        start = window.offsetOf(stop);
        sink.add(window.codeOf(stop), start);
        window.skipTo(stop + 1);
        continue;
      }
      int last = window.restartBefore(stop);
      start = last < 0 ? start : window.offsetOf(last);
      if (stop < window.to) {
        endMatch(window.stateBefore(stop), window.offsetOf(stop), sink);
      }
      return;
    }
  }

  /**
   * Ends the current match where the automaton stopped, or backs up if that state accepts nothing.
   */
  private void endMatch(int state, int end, MatchSink sink) {
    int rule = modes.get(mode.current).ruleAt(state);
    if (rule == Dfa.NO_RULE) {
      search(sink);
    } else {
      accept(lexicon.rules().get(rule), end, sink);
    }
  }

  private void search(MatchSink sink) {
    match.find(mode.current, start);
    if (match.rule == Dfa.NO_RULE) {
      sink.add(Lexicon.INVALID, match.end);
      finished = !continuesAfterInvalid;
      start = match.end;
      window.reset(modes.get(mode.current), start);
    } else {
      accept(lexicon.rules().get(match.rule), match.end, sink);
    }
  }

  private void accept(TokenRule rule, int end, MatchSink sink) {
    sink.add(MatchCode.of(rule, lexicon), end);
    for (TokenRule.ModeChange change : rule.modeChanges()) {
      mode.apply(change);
    }
    start = end;
    window.reset(modes.get(mode.current), end);
  }
}
