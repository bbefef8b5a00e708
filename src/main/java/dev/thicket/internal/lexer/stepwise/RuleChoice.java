package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.LazyDfa;
import dev.thicket.internal.lexer.automata.RuleSet;
import dev.thicket.internal.lexer.layout.LayoutRoles;
import dev.thicket.internal.lexer.scanning.RuleMatcher;
import dev.thicket.internal.lexer.tokens.ParserState;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Which token rules compete at a place, given the mode and what the parser can read. There is one
 * for each grammar, and it is safe to share between threads.
 */
public final class RuleChoice {
  /** A cache of sets of rules is emptied when it has this many. */
  private static final int MAX_SETS = 10_000;

  public final LazyDfa dfa;
  final Lexicon lexicon;
  final @Nullable LayoutRoles layout;
  final Limits limits;

  private final List<ModeRules> modes = new ArrayList<>();
  private final Map<BitSet, RuleSet> sets = new ConcurrentHashMap<>();
  private final BitSet words = new BitSet();
  private final int continuation;
  private final boolean[] plain;
  private final boolean isStateless;

  private final class ModeRules {
    final RuleSet all;
    final RuleSet hidden;
    final RuleSet shown;

    /** By rule: the rules of the words that are reserved from it. */
    final @Nullable RuleSet[] reserved = new RuleSet[lexicon.rules().size()];

    final Map<BitSet, RuleSet> byNextTypes = new ConcurrentHashMap<>();

    ModeRules(int mode, Map<Integer, IntSet> reservedWords) {
      BitSet own = new BitSet();
      BitSet unseen = new BitSet();
      for (int rule = 0; rule < reserved.length; rule++) {
        own.set(rule, rule(rule).modes().contains(mode));
        unseen.set(rule, own.get(rule) && isHidden(rule));
      }
      all = setOf(own);
      hidden = setOf(unseen);
      shown = without(all, unseen.stream().toArray());
      for (int rule = own.nextSetBit(0); rule >= 0; rule = own.nextSetBit(rule + 1)) {
        IntSet types = reservedWords.get(rule(rule).type());
        reserved[rule] = types == null ? null : wordsAgainst(rule, types);
      }
    }

    /**
     * Under contextual lexing a word is reserved only where the longest match would take it, so
     * that the two agree on every text that the parser accepts.
     */
    private @Nullable RuleSet wordsAgainst(int rule, IntSet types) {
      boolean hasPriorities = lexicon.settings().policy().kind() != LexingKind.EXHAUSTIVE;
      BitSet found = new BitSet();
      for (int word = 0; word < (hasPriorities ? rule : reserved.length); word++) {
        found.set(word, all.rules.get(word) && types.contains(rule(word).type()));
      }
      return found.isEmpty() ? null : setOf(found);
    }
  }

  public RuleChoice(LazyDfa dfa, @Nullable LayoutRoles layout, Limits limits) {
    this.dfa = dfa;
    this.layout = layout;
    this.limits = limits;
    lexicon = dfa.lexicon;
    Layout declared = lexicon.layout();
    continuation = declared == null ? TokenType.NONE : declared.continuation();
    Map<Integer, IntSet> reserved = lexicon.settings().policy().reservedWords(lexicon.types());
    do {
      modes.add(new ModeRules(modes.size(), reserved));
    } while (modes.size() < lexicon.modes().size());
    for (int rule = 0; rule < lexicon.rules().size(); rule++) {
      words.set(rule, !isHidden(rule) && Words.isWord(rule(rule), lexicon));
    }
    BitSet pieces = lexicon.pieces();
    plain = new boolean[lexicon.types().size()];
    for (int type = Lexicon.RESERVED_TYPES.size(); type < plain.length; type++) {
      plain[type] = !pieces.get(type) && !lexicon.settings().policy().shared().containsKey(type);
    }
    isStateless =
        layout == null
            && dfa.nfa.code.isEmpty()
            && lexicon.rules().stream().allMatch(rule -> rule.modeChanges().isEmpty());
  }

  /** Whether the token at a place depends on no token before it: no modes, layout or guards. */
  public boolean isStateless() {
    return isStateless;
  }

  /** Whether a type is that of one whole token of the grammar: no piece, and not shared. */
  boolean isPlain(int type) {
    return plain[type];
  }

  /** All rules of a mode. */
  public RuleSet all(int mode) {
    return modes.get(mode).all;
  }

  /** The {@linkplain #isHidden hidden} rules of a mode. */
  public RuleSet hidden(int mode) {
    return modes.get(mode).hidden;
  }

  /** The other rules of a mode. */
  RuleSet shown(int mode) {
    return modes.get(mode).shown;
  }

  /**
   * The hidden rules of a mode, and those whose tokens a parser may be able to read next. The words
   * that are reserved from those are among them, so that a state of their automaton tells a
   * reserved word from the start of a name.
   */
  public RuleSet candidates(int mode, ParserState parser) {
    ModeRules rules = modes.get(mode);
    BitSet types = parser.nextTypes();
    RuleSet known = rules.byNextTypes.get(types);
    if (known != null) {
      return known;
    }
    BitSet found = new BitSet();
    BitSet all = rules.all.rules;
    for (int rule = all.nextSetBit(0); rule >= 0; rule = all.nextSetBit(rule + 1)) {
      if (isHidden(rule) || types.get(lexicon.spelling(rule(rule).type()).getInt(0))) {
        found.set(rule);
        RuleSet reserved = rules.reserved[rule];
        if (reserved != null) {
          found.or(reserved.rules);
        }
      }
    }
    return keep(rules.byNextTypes, types, setOf(found));
  }

  /** The rules of the words that a rule must not match in a mode, or null if there are none. */
  public @Nullable RuleSet reservedFrom(int mode, int rule) {
    return modes.get(mode).reserved[rule];
  }

  /** Whether a rule matches one word, as {@code 'if'} does. */
  public boolean isWord(int rule) {
    return words.get(rule);
  }

  /**
   * Whether a rule's match gives the parser nothing: it is skipped, continues a line, or only
   * begins a token. Such a rule competes wherever the parser stands.
   */
  public boolean isHidden(int rule) {
    int type = rule(rule).type();
    return type < 0 || rule(rule).skipped() || type == continuation;
  }

  /** Whether a rule's match is skipped text whose line breaks end no line. */
  boolean isContinuation(int rule) {
    return continuation != TokenType.NONE && rule(rule).type() == continuation;
  }

  /** Whether the text that a rule has matched is reserved from it. This takes a search. */
  boolean isReserved(RuleMatcher matcher, int mode, int rule, int start, int end) {
    RuleSet reserved = reservedFrom(mode, rule);
    return reserved != null && matcher.reaches(reserved, start, end) && matcher.end == end;
  }

  /** A set without some of its rules. */
  RuleSet without(RuleSet set, int[] rules) {
    BitSet rest = (BitSet) set.rules.clone();
    for (int rule : rules) {
      rest.clear(rule);
    }
    return setOf(rest);
  }

  TokenRule rule(int index) {
    return lexicon.rules().get(index);
  }

  /** The one set of these rules, so that the state in which they start is found once. */
  RuleSet setOf(BitSet rules) {
    RuleSet known = sets.get(rules);
    return known != null ? known : keep(sets, rules, new RuleSet(rules));
  }

  private static RuleSet keep(Map<BitSet, RuleSet> cache, BitSet key, RuleSet set) {
    if (cache.size() >= MAX_SETS) {
      cache.clear();
    }
    cache.put(key, set);
    return set;
  }
}
