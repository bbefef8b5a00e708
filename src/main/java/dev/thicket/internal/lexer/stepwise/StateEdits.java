package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.lexer.layout.BlockEdits;
import dev.thicket.internal.lexer.layout.Blocks;
import dev.thicket.internal.lexer.layout.LayoutRoles;
import dev.thicket.internal.lexer.layout.LineState;
import dev.thicket.internal.lexer.scanning.ModeStack;
import dev.thicket.internal.lexer.stepwise.LexerState.Queued;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the edits of a repair do to a {@link LexerState}: a token that is inserted changes the mode
 * and the layout as if the text had it, and one that is deleted does not. It is safe to share
 * between threads.
 */
public final class StateEdits {
  private final Lexicon lexicon;
  private final @Nullable Layout layout;
  private final @Nullable LayoutRoles roles;

  /** By mode and type: the first rule that makes it. */
  private final @Nullable TokenRule[][] rules;

  private final BitSet typesWithRules = new BitSet();
  private final BitSet modeChangers = new BitSet();

  public StateEdits(Lexicon lexicon) {
    this.lexicon = lexicon;
    layout = lexicon.layout();
    roles = layout == null ? null : new LayoutRoles(layout, lexicon.types().size());
    rules = new TokenRule[Math.max(1, lexicon.modes().size())][lexicon.types().size()];
    for (int i = lexicon.rules().size() - 1; i >= 0; i--) {
      TokenRule rule = lexicon.rules().get(i);
      if (rule.type() >= 0 && !rule.skipped()) {
        typesWithRules.set(rule.type());
        if (!rule.modeChanges().isEmpty()) {
          modeChangers.set(rule.type());
        }
        for (int mode : rule.modes()) {
          rules[mode][rule.type()] = rule;
        }
      }
    }
  }

  /** Whether a state has no token left to give out that was decided with an earlier one. */
  public static boolean isAtText(LexerState state) {
    return state.queue.isEmpty();
  }

  /** Whether a state is still right if it is {@linkplain LexerState#shifted shifted}. */
  public static boolean isMovable(LexerState state) {
    return !state.modes.mustClose();
  }

  /** The number of modes that a state has entered and not left. */
  public static int modeDepth(LexerState state) {
    return state.modes.depth();
  }

  /** Whether a text could have a token of a type in a state's mode. */
  public boolean canMake(LexerState state, int type) {
    return rules[state.mode()][type] != null || !typesWithRules.get(type);
  }

  /** The state after a token that the text does not have. */
  public LexerState insert(LexerState state, int type) {
    TokenRule rule = rules[state.mode()][type];
    ModeStack modes = state.modes;
    if (rule != null && !rule.modeChanges().isEmpty()) {
      modes = modes.copy();
      modes.apply(rule, state.offset(), state.offset());
    }
    LineState line = state.line;
    if (layout == null || roles == null) {
      return with(state, state.offset(), modes, line);
    } else if (type == layout.indent()) {
      line = withBlocks(line, BlockEdits.deepen(line.blocks()));
    } else if (type == layout.dedent()) {
      line = withBlocks(line, BlockEdits.silence(line.blocks()));
    } else if (type == layout.newline()) {
      line = new LineState(true, false, line.brackets(), line.blocks());
    } else if (isAtText(state)) {
      for (int piece : lexicon.spelling(type)) {
        line = line.after(roles, piece);
      }
    }
    return with(state, state.offset(), modes, line);
  }

  /**
   * The state after a token that is left out.
   *
   * @param type the whole type, if the token is split
   * @param token the token, or its last piece
   */
  public LexerState delete(LexerState before, int type, ReadToken token, String text) {
    LexerState after = token.after();
    LineState line = after.line;
    boolean isEmpty = token.start() == token.end();
    if (token.fault() != null) {
      Blocks blocks = BlockEdits.widen(line.blocks(), text, token.start(), token.end());
      return with(after, after.offset(), after.modes, withBlocks(line, blocks));
    } else if (layout != null && isEmpty && type == layout.newline()) {
      // The next line joins this one, so its indentation means nothing.
      line = new LineState(true, false, before.line.brackets(), before.line.blocks());
      return new LexerState(after.offset(), after.modes, line, List.of(), after.previousType, 0);
    } else if (layout != null && type == layout.indent()) {
      line = withBlocks(line, BlockEdits.silence(line.blocks()));
    } else if (layout != null && type == layout.dedent()) {
      boolean goesOn = after.offset() < text.length();
      line = goesOn ? withBlocks(line, BlockEdits.deepen(line.blocks())) : line;
    } else if (layout != null) {
      line = new LineState(true, before.line.mayEnd(), before.line.brackets(), line.blocks());
    }
    return with(after, after.offset(), modeChangers.get(type) ? before.modes : after.modes, line);
  }

  /** A state that {@link #isAtText}, as if the text up to an offset were not there. */
  public LexerState skip(LexerState state, int offset) {
    return with(state, offset, state.modes, state.line);
  }

  /** The indentations of the open blocks, from the innermost. */
  public static IntList blockWidths(LexerState state, int most) {
    IntList widths = new IntArrayList();
    for (Blocks at = state.line.blocks(); at != null && widths.size() < most; at = at.outer()) {
      widths.add(at.width());
    }
    return widths;
  }

  /**
   * What a state at the end of a line would be once that line has ended, if the next had another
   * indentation in place of the text from {@code start} up to {@code end}; null if that fits no
   * block. It gives out the tokens that end and begin blocks, with that text as an invalid one.
   */
  public @Nullable LexerState reindent(LexerState state, int start, int end, int width) {
    Blocks before = state.line.blocks();
    Blocks blocks = BlockEdits.atWidth(before, width);
    if (layout == null || blocks == null) {
      return null;
    }
    int lastEnd = state.offset() - end;
    List<Queued> queue = new ArrayList<>();
    for (int closed = blocks.depth(); closed < before.depth(); closed++) {
      queue.add(new Queued(layout.dedent(), lastEnd, lastEnd, null));
    }
    queue.add(new Queued(Lexicon.INVALID, start - end, 0, null));
    if (blocks.depth() > before.depth()) {
      queue.add(new Queued(layout.indent(), 0, 0, null));
    }
    LineState line = new LineState(true, false, 0, blocks);
    return new LexerState(end, state.modes, line, queue, state.previousType, 0);
  }

  private static LexerState with(LexerState state, int offset, ModeStack modes, LineState line) {
    return new LexerState(offset, modes, line, state.queue, state.previousType, state.emptyMatches);
  }

  private static LineState withBlocks(LineState line, Blocks blocks) {
    return new LineState(line.inLine(), line.mayEnd(), line.brackets(), blocks);
  }
}
