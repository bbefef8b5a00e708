package dev.thicket.internal.lexer.scanning;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.automata.DfaColumns;
import dev.thicket.internal.lexer.automata.MatchCode;
import dev.thicket.internal.lexer.automata.RestartingDfa;
import java.util.List;

/**
 * Cuts one text into matches with automata that were built ahead, and keeps the stack of modes.
 *
 * <p>Most matches are read off a {@link MatchWindow}. One that changes the mode interrupts the
 * window, and so does one that the automaton cannot decide, which a subclass has to {@link #search}
 * for. A change of mode makes the window's contents useless, and another tends to follow soon. So
 * the text after it is read directly, until the mode has lasted long enough to pay for a load.
 */
abstract class WindowScanner implements MatchSource {
  final Lexicon lexicon;
  final String text;
  final ModeStack mode = new ModeStack();

  /** Where the match that is being read begins. */
  int start;

  /**
   * The {@link MatchCode} of the last token found here that was not skipped. It is kept up only if
   * {@link #notesTokens}, and a subclass may reset it.
   */
  int lastToken = MatchCode.NOTHING;

  /** Where the automaton stopped when it last left a match to {@link #search}. */
  int undecidedEnd;

  private final boolean notesTokens;
  private final List<RestartingDfa> modes;
  private final MatchWindow window;

  /** The mode in which the current match is being read, and its automaton. */
  private int scannedMode;

  private RestartingDfa dfa;

  /** The offset up to which the text is read directly, or 0 while the window is in use. */
  private int directEnd;

  WindowScanner(Lexicon lexicon, List<RestartingDfa> modes, String text, boolean notesTokens) {
    this.lexicon = lexicon;
    this.modes = modes;
    this.text = text;
    this.notesTokens = notesTokens;
    dfa = modes.get(0);
    window = new MatchWindow(dfa, text);
  }

  /** Finds the match at {@link #start} by other means, and resumes after it. */
  abstract void search(MatchSink sink);

  /** Ends the match at {@link #start}, which has come to the end of the text in a state. */
  abstract void endLastMatch(int state, MatchSink sink);

  /** Reads on a little. Some text must be left after {@link #start}. */
  final void scan(MatchSink sink) {
    if (mode.endsWithLine()) {
      search(sink); // One match at a time, since the mode may end before any of them.
    } else if (start < directEnd) {
      scanDirectly(sink);
    } else if (window.end() == text.length()) {
      endLastMatch(window.state, sink);
    } else {
      scanWindow(sink);
    }
  }

  /** Gives up the buffers. Nothing more may be scanned. */
  final void close() {
    window.close();
  }

  private void scanWindow(MatchSink sink) {
    window.advance();
    while (window.from < window.to) {
      int stop = sink.addPlain(window);
      if (notesTokens) {
        noteTokenBefore(stop);
      }
      if (stop < window.to && window.codeOf(stop) != MatchCode.INTERRUPT) {
        add(window.codeOf(stop), window.offsetOf(stop), sink);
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

  private void noteTokenBefore(int index) {
    int restart = window.restartBefore(index);
    while (restart >= 0 && window.codeOf(restart) == MatchCode.NOTHING) {
      restart = window.restartBefore(restart);
    }
    lastToken = restart < 0 ? lastToken : window.codeOf(restart);
  }

  private void scanDirectly(MatchSink sink) {
    int[] table = dfa.table;
    DfaColumns columns = dfa.columns;
    int state = dfa.start;
    int end = directEnd;
    for (int at = start; at < end; at++) {
      int next = RestartingDfa.step(table, state, columns.of(text.charAt(at)));
      if (RestartingDfa.restarts(next)) {
        int code = dfa.codeAt(state);
        if (code == MatchCode.INTERRUPT) {
          endMatch(state, at, sink);
          return;
        }
        add(code, at, sink);
      }
      state = next;
    }
    if (end == text.length()) {
      endLastMatch(state, sink);
    } else {
      directEnd = 0;
      window.reset(dfa, start);
    }
  }

  /** Ends the current match where the automaton stopped, if that state tells the rule. */
  final void endMatch(int state, int end, MatchSink sink) {
    int rule = dfa.ruleAt(state);
    if (rule < 0) {
      undecidedEnd = end;
      search(sink);
    } else {
      accept(rule, end, sink);
    }
  }

  final void accept(int number, int end, MatchSink sink) {
    TokenRule rule = lexicon.rules().get(number);
    mode.apply(rule, start, end);
    add(MatchCode.of(rule, lexicon), end, sink);
    resumeAt(end);
  }

  private void add(int code, int end, MatchSink sink) {
    sink.add(code, end);
    start = end;
    if (notesTokens && code != MatchCode.NOTHING && !MatchCode.isKeptAside(code)) {
      lastToken = code;
    }
  }

  /** Begins the next match at an offset, in the current mode. */
  final void resumeAt(int offset) {
    start = offset;
    if (mode.current != scannedMode) {
      scannedMode = mode.current;
      dfa = modes.get(scannedMode);
      directEnd = offset + Math.min(MatchWindow.FIRST_LOAD, text.length() - offset);
    }
    if (offset >= directEnd) {
      directEnd = 0;
      window.reset(dfa, offset);
    }
  }
}
