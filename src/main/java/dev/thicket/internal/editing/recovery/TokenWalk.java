package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.stepwise.LexerState;
import dev.thicket.internal.lexer.stepwise.ReadToken;
import org.jspecify.annotations.Nullable;

/** Takes a {@link ReadState} over the tokens of one input. It serves one thread. */
final class TokenWalk {
  /** The most tokens of one {@link #run}. */
  static final int BATCH = 64;

  final TokenSupply supply;
  final RepairVocabulary vocabulary;
  final String text;

  /** The tokens that the last {@link #run} has read, and how many they are. */
  final ReadToken[] tokens = new ReadToken[BATCH];

  int count;

  /** The token that ended the last run by being refused. */
  @Nullable ReadToken refused;

  /** The number of attempts so far to read a token. */
  long steps;

  private final int[] types = new int[BATCH];

  TokenWalk(TokenSupply supply, RepairVocabulary vocabulary) {
    this.supply = supply;
    this.vocabulary = vocabulary;
    text = supply.text();
  }

  ReadToken next(ReadState state) {
    return supply.next(state.lexer(), state.parser());
  }

  /** The state after its next token, or null if the parser refuses that. */
  @Nullable ReadState read(ReadState state, ReadToken token) {
    steps++;
    Prefix parser;
    try {
      parser = state.parser().read(token.type());
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(token.start());
    }
    return parser == null
        ? null
        : new ReadState(token.after(), parser, linesAfter(state.lines(), state.lexer(), token));
  }

  /** The state after a token that is not there, or null if the parser refuses it. */
  @Nullable ReadState insert(ReadState state, int type) {
    steps++;
    Prefix parser = state.parser().read(vocabulary.spelling(type));
    if (parser == null) {
      return null;
    }
    BracketLines lines =
        state.lines().after(text, 0, BracketLines.SAME_LINE, vocabulary.nesting(type), false);
    return new ReadState(supply.insert(state.lexer(), type), parser, lines);
  }

  /**
   * Reads so many tokens, or up to an offset of the lexer, to the end of input, or to a token that
   * is refused. That is faster than one at a time.
   */
  ReadState run(ReadState from, int most, int offset) {
    Interrupts.check();
    count = 0;
    refused = null;
    ReadState state = from;
    do {
      state = runBatch(state, supply.isContextual() ? count + 1 : most, offset);
    } while (refused == null && !hasAccepted() && count < most && state.offset() < offset);
    return state;
  }

  /** Whether the last run has read the end of input. */
  boolean hasAccepted() {
    return count > 0 && types[count - 1] == Lexicon.END;
  }

  private ReadState runBatch(ReadState from, int most, int offset) {
    int end = count;
    LexerState lexer = from.lexer();
    do {
      ReadToken token = supply.next(lexer, from.parser());
      tokens[end] = token;
      types[end++] = token.type();
      lexer = token.after();
    } while (end < most && lexer.offset() < offset && types[end - 1] > Lexicon.INVALID);
    Prefix.Reach reach;
    try {
      reach = from.parser().reach(types, count, end);
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(tokens[Math.max(count, exceeded.token())].start());
    }
    steps += end - count;
    BracketLines lines = from.lines();
    for (lexer = from.lexer(); count < reach.index(); lexer = tokens[count++].after()) {
      lines = linesAfter(lines, lexer, tokens[count]);
    }
    refused = count < end ? tokens[count] : null;
    return new ReadState(lexer, reach.prefix(), lines);
  }

  /** Whether a token ends a line, or is the first after a line break. */
  boolean endsLine(ReadToken token) {
    if (token.start() == token.end()) {
      return vocabulary.isNewline(token);
    } else if (token.type() == Lexicon.INVALID
        && BracketLines.isBreak(text.charAt(token.start()))) {
      return true;
    }
    int start = blanksBefore(token.start());
    return start > 0 && BracketLines.isBreak(text.charAt(start - 1));
  }

  /** Whether some line after that of an offset is not blank. */
  boolean hasLineAfter(int offset) {
    boolean hasBreak = false;
    for (int at = offset; at < text.length(); at++) {
      hasBreak |= BracketLines.isBreak(text.charAt(at));
      if (hasBreak && !Character.isWhitespace(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** Where the spaces and tabs before an offset begin. */
  int blanksBefore(int offset) {
    int start = offset;
    while (start > 0 && isBlank(start - 1)) {
      start--;
    }
    return start;
  }

  boolean isBlank(int offset) {
    return text.charAt(offset) == ' ' || text.charAt(offset) == '\t';
  }

  /** The indentation of the line that a token begins, or {@link BracketLines#SAME_LINE}. */
  int indentation(LexerState before, ReadToken token) {
    // In another mode, as in a long string, the lines are not the author's code.
    return token.start() == token.end() || before.mode() != 0
        ? BracketLines.SAME_LINE
        : BracketLines.indentation(text, token.start());
  }

  private BracketLines linesAfter(BracketLines lines, LexerState before, ReadToken token) {
    if (vocabulary.brackets.length == 0) {
      return lines;
    }
    int nesting = vocabulary.nesting(token.type());
    int indentation = indentation(before, token);
    return nesting == 0 && indentation == BracketLines.SAME_LINE
        ? lines
        : lines.after(text, token.start(), indentation, nesting, vocabulary.hasBlocks);
  }
}
