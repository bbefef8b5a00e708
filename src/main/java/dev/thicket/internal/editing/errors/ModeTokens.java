package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.Pattern;
import dev.thicket.internal.grammar.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The token types that can come next in each mode of a lexer. The parser knows nothing of modes: a
 * rule's {@code '('} means the tokens of that text in all of them, but only one can be typed.
 */
public final class ModeTokens {
  /** In place of a mode that is not known, where any type may come. */
  public static final int UNKNOWN = -1;

  private final Lexicon lexicon;

  /** By mode: the types that only other modes make. Empty if there is one mode. */
  private final List<BitSet> foreign = new ArrayList<>();

  /** The lexicon has its {@link FixedTexts}. */
  public ModeTokens(Lexicon lexicon) {
    this.lexicon = lexicon;
    for (int mode = 0; lexicon.modes().size() > 1 && mode < lexicon.modes().size(); mode++) {
      BitSet types = new BitSet();
      lexicon.rules().stream().filter(rule -> rule.type() >= 0).forEach(r -> types.set(r.type()));
      reachedUnseen(mode).stream().forEach(reached -> types.andNot(madeIn(reached)));
      Layout layout = lexicon.layout();
      if (layout != null) {
        IntStream.of(layout.newline(), layout.indent(), layout.dedent())
            .filter(type -> type >= 0)
            .forEach(types::clear);
      }
      foreign.add(types);
    }
  }

  /** Whether a type can be the next one for the parser when the lexer is in a mode. */
  public boolean canCome(int mode, int type) {
    return mode == UNKNOWN || foreign.isEmpty() || !foreign.get(mode).get(lexicon.plainType(type));
  }

  /** The types of a mode's rules, without a literal that an earlier rule always takes. */
  private BitSet madeIn(int mode) {
    BitSet types = new BitSet();
    Set<Pattern> literals = new HashSet<>();
    boolean earlierWins =
        !lexicon.followsAntlr() && lexicon.settings().policy().kind() == LexingKind.LONGEST;
    for (TokenRule rule : lexicon.rules()) {
      if (rule.type() >= 0 && rule.modes().contains(mode)) {
        boolean isLiteral = lexicon.types().get(rule.type()).literal() != null;
        if (!isLiteral || !earlierWins || literals.add(rule.pattern())) {
          types.set(rule.type());
        }
      }
    }
    return types;
  }

  /** A mode, and those that the lexer can go to from it before it gives the parser a token. */
  private BitSet reachedUnseen(int start) {
    BitSet modes = new BitSet();
    modes.set(start);
    for (int known = 0; known < modes.cardinality(); ) {
      known = modes.cardinality();
      for (TokenRule rule : lexicon.rules()) {
        if (!isUnseen(rule) || rule.modes().intStream().noneMatch(modes::get)) {
          continue;
        }
        for (TokenRule.ModeChange change : rule.modeChanges()) {
          if (change.operation() != TokenRule.Operation.POP) {
            modes.set(change.mode());
          } else if (rule.modes().contains(start) || isEnteredOpenly(rule.modes())) {
            // Otherwise the pop only returns from a skipped push, to a mode that is known.
            modes.set(0, lexicon.modes().size());
          }
        }
      }
    }
    return modes;
  }

  /**
   * Whether a token that the parser sees, or a switch of modes, can lead into one of some modes.
   */
  private boolean isEnteredOpenly(IntList modes) {
    for (TokenRule rule : lexicon.rules()) {
      for (TokenRule.ModeChange change : rule.modeChanges()) {
        if (change.operation() != TokenRule.Operation.POP
            && modes.contains(change.mode())
            && (!isUnseen(rule) || change.operation() == TokenRule.Operation.SET)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isUnseen(TokenRule rule) {
    return rule.skipped() || rule.type() < 0;
  }
}
