package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.RuleSet;
import dev.thicket.internal.lexer.layout.LayoutRoles;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.scanning.ModeStack;
import dev.thicket.internal.lexer.scanning.RuleMatcher;
import dev.thicket.internal.lexer.scanning.UnicodeEscapes;
import dev.thicket.internal.lexer.stepwise.CutPosition.LexerPlace;
import dev.thicket.internal.lexer.tokens.Gap;
import dev.thicket.internal.lexer.tokens.TokenGraph;
import dev.thicket.internal.lexer.tokens.TokenLattice;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Every way to cut one text into tokens, found as far as a parser asks. It serves one thread. This
 * is the one statement of exhaustive lexing:
 *
 * <ul>
 *   <li>Each match of a token's rule, of any length, is a token, unless it is a word that is
 *       reserved from that rule.
 *   <li>Skipped text is a run of longest matches among the skipped rules, and a token may begin
 *       after any of them. So there is one way to skip from one token to the next.
 * </ul>
 *
 * <p>A {@link CutPosition} has the state of the modes and the layout, and the ends of its gap, so
 * each sequence of tokens is one path.
 */
public final class TextCuts implements TokenGraph {
  private static final int POSITION_BYTES = 400;
  private static final int EDGE_BYTES = 16;

  private final RuleChoice choice;
  private final Lexicon lexicon;
  private final @Nullable LayoutRoles layout;
  private final @Nullable UnicodeEscapes escapes;

  /** The text with its escapes translated. Only the offsets of gaps are those of the given one. */
  private final String text;

  private final RuleMatcher matcher;
  private final List<CutPosition> positions = new ArrayList<>();

  /** By the place at which a token ends: the positions that may follow it. */
  private final Map<LexerPlace, IntList> successors = new HashMap<>();

  private long edgeCount;

  public TextCuts(RuleChoice choice, String given) {
    this.choice = choice;
    lexicon = choice.lexicon;
    layout = choice.layout;
    escapes = lexicon.settings().readsEscapes() ? UnicodeEscapes.in(given) : null;
    text = escapes == null ? given : escapes.text;
    matcher = new RuleMatcher(choice.dfa, text);
  }

  @Override
  public IntList starts() {
    return after(new LexerPlace(0, new ModeStack(), LineState.START, TokenType.NONE));
  }

  @Override
  public IntList types(int position) {
    return positions.get(position).types;
  }

  @Override
  public IntList targets(int position, int type) {
    CutPosition from = positions.get(position);
    IntList targets = new IntArrayList();
    for (int i = 0; i < from.edges.size(); i += 2) {
      if (from.edges.getInt(i) == type) {
        targets.add(from.edges.getInt(i + 1));
      }
    }
    if (targets.isEmpty()) {
      findTargets(from, type, targets);
      targets.forEach(target -> connect(from, type, target));
    }
    return targets;
  }

  @Override
  public int compare(int first, int second) {
    return positions.get(first).compareTo(positions.get(second));
  }

  public Gap gap(int position) {
    return positions.get(position).gap;
  }

  /** The positions after a token: one wherever a token may begin, and one where skipping ends. */
  private IntList after(LexerPlace tokenEnd) {
    IntList found = successors.get(tokenEnd);
    if (found != null) {
      return found;
    }
    found = new IntArrayList(1);
    successors.put(tokenEnd, found);
    IntArrayList skipped = new IntArrayList(0);
    ModeStack modes = tokenEnd.modes();
    int lineStart = LineState.SAME_LINE;
    for (int at = tokenEnd.offset(); ; ) {
      if (modes.endsAt(text, at)) {
        modes = modes.copy();
        ModeStack.Unclosed unclosed = at == text.length() ? modes.leaveAll() : modes.leaveLine();
        if (unclosed != null) {
          found.add(unclosed(tokenEnd, unclosed, at));
          return found;
        }
      }
      LexerPlace place = new LexerPlace(at, modes, tokenEnd.line(), tokenEnd.previousType());
      IntList rules = matchingRules(place);
      boolean skips = at < text.length() && matcher.longest(choice.hidden(modes.current), at);
      if (!skips || !rules.isEmpty()) {
        IntList soFar = IntArrayList.wrap(skipped.elements(), skipped.size()); // It only grows.
        found.add(before(place, rules, tokenEnd.offset(), lineStart, soFar));
      }
      if (!skips) {
        return found;
      }
      TokenRule rule = choice.rule(matcher.rules[0]);
      int end = modes.cut(rule, text, at, matcher.end);
      if (layout != null && !choice.isContinuation(matcher.rules[0])) {
        lineStart = LineState.lineStartAfter(text, at, end, lineStart);
      }
      skipped.add(rule.skipped() ? rule.type() : TokenType.NONE);
      skipped.add(given(at));
      skipped.add(given(end));
      modes = changed(modes, rule, at, end);
      at = end;
    }
  }

  /** The token rules that match at a place. Each is run only up to its shortest match. */
  private IntList matchingRules(LexerPlace place) {
    matcher.beginToken(place.offset(), place.modes(), place.previousType());
    IntList found = new IntArrayList();
    RuleSet left = choice.shown(place.modes().current);
    while (matcher.reaches(left, place.offset(), place.offset() + 1)) {
      found.addElements(found.size(), matcher.rules);
      left = choice.without(left, matcher.rules);
    }
    return found;
  }

  /**
   * The position before the tokens that begin at a place, or before what a layout inserts there.
   */
  private int before(
      LexerPlace place, IntList rules, int gapStart, int lineStart, IntList skipped) {
    int start = place.offset();
    boolean isEnd = start == text.length();
    LineState.Inserted inserted =
        layout == null
            ? null
            : place.line().before(layout, text, gapStart, lineStart, start, isEnd);
    IntList tokens = inserted == null ? IntList.of() : inserted.tokens();
    LexerPlace after =
        inserted == null
            ? place
            : new LexerPlace(start, place.modes(), inserted.after(), place.previousType());
    int first = positions.size();
    int from = gapStart;
    for (int i = 0; i < tokens.size(); i += Gap.WIDTH) {
      Gap gap = new Gap(given(from), given(tokens.getInt(i + 1)), i == 0 ? skipped : IntList.of());
      CutPosition position = add(gap, after, (tokens.size() - i) / Gap.WIDTH);
      from = tokens.getInt(i + 2);
      if (inserted != null && tokens.getInt(i) == Lexicon.INVALID) {
        position.fault = inserted.fault();
        position.faultEnd = from;
        return first;
      }
      position.types.add(tokens.getInt(i));
      connect(position, tokens.getInt(i), positions.size());
    }
    CutPosition last =
        add(
            new Gap(given(from), given(start), tokens.isEmpty() ? skipped : IntList.of()),
            after,
            0);
    last.rules = rules;
    rules.intStream().map(this::firstPiece).distinct().forEach(last.types::add);
    if (isEnd) {
      last.types.add(Lexicon.END);
    }
    return first;
  }

  /** The position before the error of a mode that was not closed, which covers a comment. */
  private int unclosed(LexerPlace tokenEnd, ModeStack.Unclosed unclosed, int at) {
    int start = tokenEnd.offset() <= unclosed.start() ? unclosed.start() : at;
    LexerPlace place =
        new LexerPlace(at, tokenEnd.modes(), tokenEnd.line(), tokenEnd.previousType());
    CutPosition position =
        add(new Gap(given(tokenEnd.offset()), given(start), IntList.of()), place, 0);
    position.fault = unclosed.message(text, at);
    position.faultEnd = at;
    return positions.size() - 1;
  }

  /** Of several rules for one type that match the same text, the first decides on the modes. */
  private void findTargets(CutPosition from, int piece, IntList targets) {
    LexerPlace place = from.place;
    BitSet rules = new BitSet();
    from.rules.forEach(rule -> rules.set(rule, firstPiece(rule) == piece));
    matcher.beginToken(place.offset(), place.modes(), place.previousType());
    IntSet reservedEnds = new IntOpenHashSet();
    RuleSet reserved = choice.reservedFrom(place.modes().current, rules.nextSetBit(0));
    if (reserved != null) {
      matcher.all(reserved, place.offset(), (words, end) -> reservedEnds.add(end));
    }
    IntArrayList matches = new IntArrayList();
    matcher.all(
        choice.setOf(rules),
        place.offset(),
        (matching, end) -> {
          // A rule that reads the end of the text may match there a second time.
          if (!reservedEnds.contains(end) && (matches.isEmpty() || matches.topInt() != end)) {
            matches.add(matching[0]);
            matches.add(end);
          }
        });
    for (int i = 0; i < matches.size(); i += 2) {
      targets.addAll(afterToken(place, choice.rule(matches.getInt(i)), matches.getInt(i + 1)));
    }
  }

  /** The positions after a token, or after the first piece of a split one. */
  private IntList afterToken(LexerPlace place, TokenRule rule, int end) {
    IntList pieces = lexicon.spelling(rule.type());
    LineState line = place.line();
    for (int i = 0; layout != null && i < pieces.size(); i++) {
      line = line.after(layout, pieces.getInt(i));
    }
    ModeStack modes = changed(place.modes(), rule, place.offset(), end);
    int previous = choice.dfa.nfa.code.isEmpty() ? TokenType.NONE : rule.type();
    IntList targets = after(new LexerPlace(end, modes, line, previous));
    for (int i = pieces.size() - 1, start = end; i > 0; i--) {
      int piece = pieces.getInt(i);
      start -= Objects.requireNonNull(lexicon.types().get(piece).literal()).length();
      Gap none = new Gap(given(start), given(start), IntList.of());
      CutPosition position = add(none, new LexerPlace(start, modes, line, previous), 0);
      position.types.add(piece);
      targets.forEach(target -> connect(position, piece, target));
      targets = IntList.of(positions.size() - 1);
    }
    return targets;
  }

  private int firstPiece(int rule) {
    return lexicon.spelling(choice.rule(rule).type()).getInt(0);
  }

  private static ModeStack changed(ModeStack modes, TokenRule rule, int start, int end) {
    if (rule.modeChanges().isEmpty()) {
      return modes;
    }
    ModeStack copy = modes.copy();
    copy.apply(rule, start, end);
    return copy;
  }

  private CutPosition add(Gap gap, LexerPlace place, int inserted) {
    try {
      choice.limits.checkMemory((long) POSITION_BYTES * positions.size() + EDGE_BYTES * edgeCount);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(gap.from());
    }
    CutPosition position = new CutPosition(gap, place, inserted);
    positions.add(position);
    return position;
  }

  private void connect(CutPosition from, int type, int target) {
    from.edges.add(type);
    from.edges.add(target);
    edgeCount++;
  }

  private int given(int offset) {
    return escapes == null ? offset : escapes.toGiven(offset);
  }

  /** The tokens that were asked for, as far as they lead to the end of the input. Some must. */
  public TokenLattice lattice() {
    return LivePositions.lattice(positions, starts());
  }

  /**
   * The tokens along a path, then the longest match at its last position, which a parser refused.
   *
   * @param types one for each position but the last
   */
  public Tokens refusedAfter(IntList path, IntList types) {
    List<Gap> gaps = new ArrayList<>(path.intStream().mapToObj(this::gap).toList());
    IntList all = new IntArrayList(types);
    CutPosition last = positions.get(path.getInt(path.size() - 1));
    int start = last.gap.to();
    int end = start;
    if (last.fault != null) {
      all.add(Lexicon.INVALID);
      end = given(last.faultEnd);
    } else if (last.rules.isEmpty() && !last.types.isEmpty()) {
      all.add(last.types.getInt(0));
    } else {
      end = given(addLongestMatch(last.place, gaps, all));
    }
    Tokens tokens = Gap.tokensAfter(gaps, all, end);
    Map<Integer, String> faults = last.fault == null ? Map.of() : Map.of(start, last.fault);
    return new Tokens(
        tokens.types, tokens.starts, tokens.ends, tokens.count, tokens.skipped, faults);
  }

  /** Adds the types of its pieces and the gaps between them, and returns its end. */
  private int addLongestMatch(LexerPlace place, List<Gap> gaps, IntList types) {
    matcher.beginToken(place.offset(), place.modes(), place.previousType());
    if (!matcher.longest(choice.shown(place.modes().current), place.offset())) {
      matcher.longest(choice.all(place.modes().current), place.offset());
      types.add(Lexicon.INVALID);
      return Math.max(matcher.stop, text.offsetByCodePoints(place.offset(), 1));
    }
    IntList pieces = lexicon.spelling(choice.rule(matcher.rules[0]).type());
    types.addAll(pieces);
    for (int i = 0, at = place.offset(); i < pieces.size() - 1; i++) {
      at += Objects.requireNonNull(lexicon.types().get(pieces.getInt(i)).literal()).length();
      gaps.add(new Gap(given(at), given(at), IntList.of()));
    }
    return matcher.end;
  }
}
