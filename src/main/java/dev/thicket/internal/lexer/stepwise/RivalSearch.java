package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingKind;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.automata.RuleSet;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.scanning.ModeStack;
import dev.thicket.internal.lexer.scanning.RuleMatcher;
import dev.thicket.internal.lexer.tokens.ParserState;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an expected token that matches where a parser refused another, and for why it lost.
 *
 * <p>A keyword or an operator nearly always overlaps some other token, and is nearly always meant
 * as it stands. So where a literal is one of the two, a rival counts only if the parser could then
 * go on beyond the refused token.
 */
public final class RivalSearch {
  /** Why an expected token was not made. */
  public enum Cause {
    /** The refused token is longer. */
    SHORTER,
    /** The refused token is as long, and comes first. */
    OUTRANKED,
    /** Its text is a word that is reserved from it. */
    RESERVED,
    /** It is a word at the start of a longer one. */
    PART_OF_WORD,
    /** Its text is white space that was skipped. */
    SKIPPED
  }

  /** An expected type, with the text that it matches. */
  public record Rival(Cause cause, int type, int start, int end) {}

  /** So many characters of white space before the refused token are tried. */
  private static final int MOST_SKIPPED = 200;

  private final RuleChoice choice;
  private final Lexicon lexicon;
  private final String text;
  private final ContextualMatch match;
  private final RuleMatcher matcher;
  private final IntSet expected;
  private final Supplier<? extends ParserState> before;

  /** A search for one error. The parser before it is asked for only if some rival matches. */
  public RivalSearch(
      RuleChoice choice, String text, IntList expected, Supplier<? extends ParserState> before) {
    this.choice = choice;
    this.text = text;
    this.expected = new IntOpenHashSet(expected);
    this.before = before;
    lexicon = choice.lexicon;
    match = new ContextualMatch(choice, text);
    matcher = match.matcher;
  }

  /**
   * Whether the longest match of a mode between two offsets is a token of a type, or invalid text.
   */
  public boolean isMadeIn(int mode, int type, int start, int end) {
    begin(start);
    return match.longest(mode, start)
        ? match.end == end && choice.rule(match.rule).type() == type
        : type == Lexicon.INVALID || start == end;
  }

  /** The rival of the refused token of a type between two offsets, if there is one. */
  public @Nullable Rival against(int mode, int refused, int start, int end) {
    begin(start);
    if (start == end || !matcher.longest(expectedRules(mode), start) || matcher.end > end) {
      return null;
    }
    int rule = matcher.rules[0];
    int type = choice.rule(rule).type();
    int rivalEnd = matcher.end;
    Cause cause = cause(mode, rule, refused, start, rivalEnd, end);
    boolean isClear = !isLiteral(type) && !isLiteral(refused);
    return cause != null && (isClear || goesOn(mode, rule, rivalEnd, end))
        ? new Rival(cause, type, start, rivalEnd)
        : null;
  }

  /** An expected token in the white space at the start of a gap, if there is one. */
  public @Nullable Rival inGap(int mode, int from, int to) {
    RuleSet rules = expectedRules(mode);
    for (int at = from;
        at < Math.min(to, from + MOST_SKIPPED) && Character.isWhitespace(text.charAt(at));
        at++) {
      begin(at);
      if (matcher.reaches(rules, at, at + 1)
          && matcher.end <= to
          && text.substring(at, matcher.end).isBlank()) {
        return new Rival(Cause.SKIPPED, choice.rule(matcher.rules[0]).type(), at, matcher.end);
      }
    }
    return null;
  }

  /** Null if the grammar means it so, and the message of the error says enough. */
  private @Nullable Cause cause(int mode, int rule, int refused, int start, int rivalEnd, int end) {
    LexingKind kind = lexicon.settings().policy().kind();
    boolean isLongest = kind == LexingKind.LONGEST;
    if (choice.isReserved(matcher, mode, rule, start, rivalEnd)) {
      boolean isSubtracted = lexicon.types().get(refused).standsFor() != TokenType.NONE;
      return isLongest || isSubtracted ? null : Cause.RESERVED;
    } else if (choice.isWord(rule) && match.isInLongerWord(mode, start, rivalEnd)) {
      return kind == LexingKind.CONTEXTUAL ? Cause.PART_OF_WORD : null;
    } else if (!isLongest || refused == Lexicon.INVALID || refused == choice.rule(rule).type()) {
      return null;
    }
    return rivalEnd < end ? Cause.SHORTER : Cause.OUTRANKED;
  }

  /**
   * Whether the parser, given a rule's match up to an offset and then contextual tokens, reads a
   * token that ends after the refused one, or the end of its line or of the input.
   */
  private boolean goesOn(int startMode, int firstRule, int firstEnd, int refusedEnd) {
    ParserState parser = before.get();
    Layout layout = lexicon.layout();
    int mode = startMode;
    int rule = firstRule;
    for (int at = firstEnd; parser != null; at = match.end) {
      TokenRule matched = choice.rule(rule);
      if (!choice.isHidden(rule)) {
        IntList pieces = lexicon.spelling(matched.type());
        for (int i = 0; i < pieces.size() && parser != null; i++) {
          parser = parser.read(pieces.getInt(i));
        }
        if (at > refusedEnd || parser == null) {
          return parser != null;
        }
      }
      for (TokenRule.ModeChange change : matched.modeChanges()) {
        if (change.operation() == TokenRule.Operation.POP) {
          return true; // The mode below is not known.
        }
        mode = change.mode();
      }
      boolean mayEndLine = layout != null && parser.allows(layout.newline());
      if (at == text.length()) {
        return mayEndLine || parser.allows(Lexicon.END);
      }
      begin(at);
      if (!match.inContext(mode, at, parser) || match.end == at) {
        return false;
      }
      rule = match.rule;
      if (mayEndLine
          && choice.isHidden(rule)
          && LineState.lineStartAfter(text, at, match.end, LineState.SAME_LINE)
              != LineState.SAME_LINE) {
        return true;
      }
    }
    return false;
  }

  private RuleSet expectedRules(int mode) {
    BitSet rules = new BitSet();
    choice.shown(mode).rules.stream()
        .filter(rule -> expected.contains(choice.rule(rule).type()))
        .forEach(rules::set);
    return choice.setOf(rules);
  }

  private boolean isLiteral(int type) {
    return lexicon.types().get(type).literal() != null;
  }

  private void begin(int start) {
    matcher.beginToken(start, new ModeStack(), TokenType.NONE);
  }
}
