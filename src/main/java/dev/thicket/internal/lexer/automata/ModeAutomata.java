package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.base.util.Quota;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The minimal automata of a lexicon.
 *
 * @param modes one automaton for each mode
 */
public record ModeAutomata(Lexicon lexicon, Alphabet alphabet, List<Dfa> modes) {
  /**
   * Builds them, and reports the rules that never win, as far as they can tell.
   *
   * @throws AutomatonTooLarge if they outgrow their limits
   */
  public static ModeAutomata of(Lexicon lexicon, Nfa nfa, Problems problems) {
    Alphabet alphabet = new Alphabet(nfa.sets);
    Determinizer determinizer =
        new Determinizer(lexicon.rules(), nfa, alphabet, problems.limits().of(Quota.LEXER_STATES));
    List<Dfa> modes = new ArrayList<>();
    do {
      modes.add(DfaMinimizer.minimize(determinizer.determinize(modes.size())));
    } while (modes.size() < lexicon.modes().size());
    if (!lexicon.followsAntlr() || !nfa.needsLazyDfa(lexicon)) {
      reportLosers(lexicon, determinizer, problems);
    }
    return new ModeAutomata(lexicon, alphabet, List.copyOf(modes));
  }

  private static void reportLosers(Lexicon lexicon, Determinizer determinizer, Problems problems) {
    // A rule that a mode inherits is a later copy that shares its span, and may be overridden.
    Set<Span> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int rule = 0; rule < lexicon.rules().size(); rule++) {
      if (seen.add(lexicon.rules().get(rule).span()) && !determinizer.wins[rule]) {
        Determinizer.Loss loss = determinizer.losses.get(rule);
        if (loss != null && !isLost(lexicon, rule, loss.winner())) {
          continue;
        }
        String reason = loss == null ? "never matches any text" : shadowed(lexicon, rule, loss);
        problems.warning(lexicon.rules().get(rule).span(), subject(lexicon, rule) + " " + reason);
      }
    }
  }

  public static String subject(Lexicon lexicon, int rule) {
    int type = lexicon.rules().get(rule).type();
    return type >= 0
        ? "token " + lexicon.types().get(type).name()
        : type == TokenType.NONE ? "this skip rule" : "this rule";
  }

  /** Whether a rule that loses every text to another is of no use to the parser. */
  private static boolean isLost(Lexicon lexicon, int loser, int winner) {
    TokenRule lost = lexicon.rules().get(loser);
    TokenRule won = lexicon.rules().get(winner);
    if (won.type() >= 0
        && lost.type() >= 0
        && lexicon.types().get(won.type()).standsFor() == lost.type()) {
      return false;
    }
    return switch (lexicon.settings().policy().kind()) {
      case LONGEST -> true;
      case CONTEXTUAL -> won.skipped();
      case EXHAUSTIVE -> won.skipped() && lost.skipped();
    };
  }

  private static String remedy(Lexicon lexicon, TokenRule lost, TokenRule won) {
    if (won.skipped() || lost.skipped()) {
      return "make one of the two match less";
    }
    // A literal wins wherever it stands, and of two equal patterns one always loses.
    boolean losesByOrder =
        (won.type() < 0 || lexicon.types().get(won.type()).literal() == null)
            && !won.pattern().equals(lost.pattern());
    return (losesByOrder ? "put it first, or, " : "")
        + "to let the parser choose, "
        + LexingKind.CONTEXTUAL.request(lexicon);
  }

  private static String shadowed(Lexicon lexicon, int rule, Determinizer.Loss loss) {
    TokenRule winner = lexicon.rules().get(loss.winner());
    String name =
        winner.type() == TokenType.NONE
            ? "the skip rule at " + winner.span().place()
            : lexicon.types().get(winner.type()).name();
    return "is shadowed by "
        + name
        + ", which also matches "
        + Escapes.json(loss.text())
        + "; "
        + remedy(lexicon, lexicon.rules().get(rule), winner);
  }
}
