package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.lexer.layout.Blocks;
import dev.thicket.internal.lexer.layout.LayoutRoles;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.scanning.ModeStack;
import dev.thicket.internal.lexer.scanning.RuleMatcher;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the state of a lexer after tokens that are given, and not matched. They may be those of a
 * repaired input, which no lexer would make of the text. It serves one thread.
 */
public final class TokenReplay {
  private final RuleChoice choice;
  private final Lexicon lexicon;
  private final String text;

  /** By type: the rules that make it. */
  private final Int2ObjectMap<List<TokenRule>> makers = new Int2ObjectOpenHashMap<>();

  /** Finds the matches that give no token; null unless one of those changes the mode. */
  private final @Nullable RuleMatcher matcher;

  private final ModeStack modes = new ModeStack();
  private LineState line = LineState.START;
  private int offset;
  private int previousType = TokenType.NONE;

  public TokenReplay(RuleChoice choice, String text) {
    this.choice = choice;
    this.text = text;
    lexicon = choice.lexicon;
    boolean changesModesUnseen = false;
    for (int index = 0; lexicon.modes().size() > 1 && index < lexicon.rules().size(); index++) {
      TokenRule rule = choice.rule(index);
      makers.computeIfAbsent(rule.type(), type -> new ArrayList<>()).add(rule);
      changesModesUnseen |= choice.isHidden(index) && !rule.modeChanges().isEmpty();
    }
    matcher = changesModesUnseen ? new RuleMatcher(choice.dfa, text) : null;
  }

  /** Takes the next token. One that was inserted, by a layout or by a repair, is empty. */
  public void add(int type, int start, int end) {
    if (!makers.isEmpty()) {
      changeModes(type, start, end);
    }
    if (choice.layout != null) {
      line = layOut(choice.layout, type, start, end);
    }
    offset = Math.max(offset, end);
    previousType = type;
  }

  /** The state after the last token, which must not be one of a layout. */
  public LexerState state() {
    return new LexerState(offset, modes.copy(), line, List.of(), previousType, 0);
  }

  private void changeModes(int type, int start, int end) {
    for (int at = offset; at < start && (matcher != null || modes.endsWithLine()); ) {
      if (modes.endsAt(text, at)) {
        modes.leaveLine();
      }
      at = Math.max(at + 1, passHidden(at));
    }
    for (int at = start, last = -1; at < end && at > last; at = passHidden(at)) {
      last = at;
    }
    List<TokenRule> rules = makers.getOrDefault(type, List.of());
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).modes().contains(modes.current)) {
        modes.apply(rules.get(i), start, end);
        return;
      }
    }
  }

  /** Applies the match at an offset if it gives no token, and returns the offset after that. */
  private int passHidden(int at) {
    if (matcher == null) {
      return at;
    }
    matcher.beginToken(at, modes, previousType);
    if (!matcher.longest(choice.all(modes.current), at) || !choice.isHidden(matcher.rules[0])) {
      return at;
    }
    TokenRule rule = choice.rule(matcher.rules[0]);
    int end = modes.cut(rule, text, at, matcher.end);
    modes.apply(rule, at, end);
    return end;
  }

  private LineState layOut(LayoutRoles roles, int type, int start, int end) {
    Layout layout = Objects.requireNonNull(lexicon.layout());
    Blocks blocks = line.blocks();
    if (type == layout.newline() && start == end) {
      return new LineState(false, false, 0, blocks);
    } else if (type == layout.dedent()) {
      return new LineState(false, false, 0, Objects.requireNonNullElse(blocks.outer(), blocks));
    } else if (type == layout.indent()) {
      return new LineState(false, false, 0, opened(roles, blocks, start));
    }
    return line.after(roles, type);
  }

  /** Some blocks, and within them one with the indentation of the line at or after an offset. */
  private Blocks opened(LayoutRoles roles, Blocks outer, int start) {
    int first = start;
    while (first < text.length() && Character.isWhitespace(text.charAt(first))) {
      first++;
    }
    int lineStart = LineState.lineStartAfter(text, 0, first, 0);
    LineState.Inserted alone = LineState.START.before(roles, text, 0, lineStart, first, false);
    Blocks measured = Objects.requireNonNull(alone).after().blocks();
    return new Blocks(
        measured.width(), measured.length(), measured.strayWidth(), outer.depth() + 1, outer);
  }
}
