package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.editing.errors.ErrorExplainer;
import dev.thicket.internal.editing.errors.Unterminated;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.automata.ModeAutomata;
import dev.thicket.internal.lexer.automata.NearMatches;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.StateEdits;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the errors of an input, and edits that make its tokens a sentence. It is safe to share
 * between threads.
 *
 * <p>A {@link RecoveryRun} lexes and parses in step. Its {@link ReadState} is immutable and builds
 * no tree, so that keeping a copy costs nothing. At an error a {@link RepairSearch} makes
 * candidates from the states before it, and each is tried by lexing and parsing on. If none is
 * found, {@link SkipRepair} always has one. Any engine then parses the {@link RepairedInput} as it
 * would a good input.
 *
 * <p>Each decision depends only on saved states and on a stretch of text whose ends are noted. No
 * clock is read. So after an edit, a {@link Resumption} can tell which decisions still stand.
 */
public final class Recoverer {
  final RepairVocabulary vocabulary;
  final ShortestCompletions completions;

  private final ErrorExplainer explainer;
  private final Lexer lexer;
  private final StateEdits edits;
  private final Checkpoint start;

  /** By mode; none if the lexer builds its automaton on demand. */
  final List<NearMatches> nearMatches = new ArrayList<>();

  /** A recoverer for the grammar of a network, given its parser before the first token. */
  public Recoverer(Network network, ErrorExplainer explainer, Lexer lexer, Prefix empty) {
    this.explainer = explainer;
    this.lexer = lexer;
    edits = new StateEdits(network.model().lexicon());
    vocabulary = new RepairVocabulary(network, explainer.brackets());
    completions = new ShortestCompletions(vocabulary, explainer.inputs());
    ReadState first = new ReadState(LexerState.START, empty, BracketLines.START);
    start = new Checkpoint(first, 0, 0, 0, 0, RecoveryRun.MAX_CREDIT, Checkpoint.Kind.FLOOR);
    ModeAutomata automata = lexer.automata();
    for (int mode = 0; automata != null && mode < automata.modes().size(); mode++) {
      nearMatches.add(new NearMatches(automata, mode));
    }
  }

  /**
   * The repaired text, or null if the grammar has no sentence to repair it to.
   *
   * @param supplied its tokens, with the end of input last; null to have the lexer find them
   * @param maxErrors at a further error, the repair of the last one skips the rest of the text
   */
  public @Nullable RepairedInput repair(String text, @Nullable Tokens supplied, int maxErrors) {
    if (supplied == null && lexer.hasReader()) {
      TokenSupply supply = new LexedTokens(lexer, edits, text);
      return new RecoveryRun(this, supply, new Resumption(start), maxErrors).run();
    }
    Tokens tokens = supplied != null ? supplied : lexer.tokenizeAll(text);
    TokenSupply supply = new FixedTokenList(text, tokens);
    RepairedInput repaired = new RecoveryRun(this, supply, new Resumption(start), maxErrors).run();
    if (repaired == null) {
      return null;
    }
    Tokens found = repaired.leaves();
    Tokens leaves = new Tokens(found.types, found.starts, found.ends, found.count, tokens.skipped);
    return new RepairedInput(
        leaves.withTexts(tokens.texts), repaired.fixes(), repaired.checkpoints(), 0, 0);
  }

  /** What {@link #repair} gives for an edited text with no cap on errors, with less work. */
  public @Nullable RepairedInput repairAgain(RepairedInput old, String text, Replacement edit) {
    if (!lexer.hasReader()) {
      return repair(text, null, Integer.MAX_VALUE);
    }
    boolean readsEscapes = lexer.lexicon().settings().readsEscapes();
    Resumption resumption = new Resumption(old, text, edit, readsEscapes);
    TokenSupply supply = new LexedTokens(lexer, edits, text);
    return new RecoveryRun(this, supply, resumption, Integer.MAX_VALUE).run();
  }

  /** The types that a parser can read next, in ascending order. */
  public IntList expected(Prefix parser) {
    return vocabulary.expected(parser);
  }

  /** By type: 1 if it opens a bracket, -1 if it closes one, and otherwise 0. Do not change it. */
  public int[] nesting() {
    return vocabulary.nestings;
  }

  /** The index among a culprit's tokens of one that is open up to the end of the text, or -1. */
  int openToken(String text, Fix.Culprit culprit) {
    Unterminated open = explainer.unterminated(text, culprit.tokens(), culprit.index());
    return open != null && open.end() == text.length() ? open.token() : -1;
  }
}
