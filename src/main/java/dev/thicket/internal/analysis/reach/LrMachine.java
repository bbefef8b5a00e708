package dev.thicket.internal.analysis.reach;

import dev.thicket.internal.engine.lr.items.Core;
import dev.thicket.internal.engine.lr.items.FlatGrammar;
import dev.thicket.internal.engine.lr.table.LrTable;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table as a pushdown machine, which may take any action of a cell.
 *
 * <p>A state whose only action is one reduction takes it on any token. That changes no verdict, but
 * moves an error out of a finished rule to a state that has something to say about it.
 */
public final class LrMachine {
  /** The cost of a token that no text matches, so that an example has one only if it must. */
  private static final int LAST_RESORT = 1000;

  public final LrTable table;
  private final boolean isBlind;
  private final BitSet allTokens = new BitSet();
  private final BitSet reducesByDefault = new BitSet();
  private final BitSet splitOrPiece;
  private final int recovery;
  private final List<List<Transition>> outgoing = new ArrayList<>();
  private final List<List<Transition>> incoming = new ArrayList<>();
  private int transitionCount;

  /**
   * All edges from one state to another; a reduction pops them alike.
   *
   * @param edge the index of one of them in {@link Core#edges}
   * @param tokens those of their symbols that are tokens
   */
  public record Transition(int number, int from, int to, int edge, IntList tokens) {}

  private LrMachine(LrTable table, boolean isBlind) {
    this.table = table;
    this.isBlind = isBlind;
    allTokens.set(0, table.grammar.tokenCount);
    Lexicon lexicon = table.grammar.model.lexicon();
    recovery = lexicon.types().indexOf(TokenType.RECOVERY);
    splitOrPiece = lexicon.pieces();
    allTokens.stream()
        .filter(token -> !lexicon.types().get(token).pieces().isEmpty())
        .forEach(splitOrPiece::set);
    for (int state = 0; state < size(); state++) {
      outgoing.add(new ArrayList<>());
      incoming.add(new ArrayList<>());
    }
    @Nullable Transition[] lastInto = new Transition[size()];
    for (int state = 0; state < size(); state++) {
      if (table.isReachable(state)) {
        addState(state, lastInto);
      }
    }
  }

  /** The machine that accepts what the table does. It never reads Bison's {@code error}. */
  public static LrMachine of(LrTable table) {
    return new LrMachine(table, false);
  }

  /** The machine that ignores lookahead: it may reduce wherever a rule ends. */
  public static LrMachine blind(LrTable table) {
    return new LrMachine(table, true);
  }

  private void addState(int state, @Nullable Transition[] lastInto) {
    Core core = table.automaton.core(state);
    boolean shifts = false;
    for (int edge = 0; edge < core.edges.size(); edge++) {
      int symbol = core.edges.get(edge).symbol;
      boolean isToken = symbol < table.grammar.tokenCount;
      if (!table.keeps(state, edge)) {
        continue;
      }
      shifts |= isToken;
      if (symbol != recovery || isBlind) {
        Transition transition = transition(state, edge, lastInto);
        if (isToken) {
          transition.tokens().add(symbol);
        }
      }
    }
    long reductions =
        IntStream.range(0, core.reductions.size())
            .filter(reduction -> !table.lookaheads(state, reduction).isEmpty())
            .count();
    reducesByDefault.set(state, reductions == 1 && !shifts && !table.hasExplicitErrors(state));
  }

  private Transition transition(int state, int edge, @Nullable Transition[] lastInto) {
    int target = table.automaton.target(state, edge);
    Transition transition = lastInto[target];
    if (transition == null || transition.from() != state) {
      transition = new Transition(transitionCount++, state, target, edge, new IntArrayList(1));
      lastInto[target] = transition;
      outgoing.get(state).add(transition);
      incoming.get(target).add(transition);
    }
    return transition;
  }

  public int size() {
    return table.automaton.size();
  }

  int transitionCount() {
    return transitionCount;
  }

  public List<Transition> outgoing(int state) {
    return outgoing.get(state);
  }

  public List<Transition> incoming(int state) {
    return incoming.get(state);
  }

  /** What a token adds to the cost of an input. */
  public int cost(int token) {
    return token == recovery ? LAST_RESORT : 1;
  }

  /**
   * Orders tokens for use in examples, the best lowest. A plain identifier comes before a
   * contextual keyword that stands for one.
   */
  public int exampleRank(int token) {
    TokenType type = table.grammar.model.lexicon().types().get(token);
    return cost(token) + (type.standsFor() == TokenType.NONE ? 0 : 1);
  }

  /** Whether a state is the one after the end of input. */
  boolean accepts(int state) {
    return table.automaton.core(state).kernel[0] == table.grammar.lastItem(FlatGrammar.ACCEPT);
  }

  /** The tokens on which a state takes a reduction; the set must not be changed. */
  BitSet lookaheads(int state, int reduction) {
    BitSet tokens = table.lookaheads(state, reduction);
    return isBlind || (reducesByDefault.get(state) && !tokens.isEmpty()) ? allTokens : tokens;
  }

  /** The state after shifting a token, or -1. */
  int shift(int state, int token) {
    int edge = table.automaton.core(state).edgeOf(token);
    return edge >= 0 && table.keeps(state, edge) ? table.automaton.target(state, edge) : -1;
  }

  /** Whether a state has no action for a token. */
  boolean fails(int state, int token) {
    for (int i = 0; i < table.automaton.core(state).reductions.size(); i++) {
      if (lookaheads(state, i).get(token)) {
        return false;
      }
    }
    return shift(state, token) < 0;
  }

  /** Whether a lexer or a caller can give the parser this token by itself. */
  boolean occurs(int token) {
    return token != Lexicon.INVALID && token != recovery && !splitOrPiece.get(token);
  }
}
