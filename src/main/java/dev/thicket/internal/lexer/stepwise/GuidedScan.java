package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.scanning.TokenBuffer;
import dev.thicket.internal.lexer.tokens.ParserState;
import dev.thicket.internal.lexer.tokens.TokenStream;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lexes a whole text beside a parser, which reads each token before the next is cut. After the
 * first token that it refuses, the rest are longest matches.
 */
public final class GuidedScan implements TokenStream {
  private static final int BATCH = 256;

  private final TokenReader reader;
  private final int length;
  private final int[] batch = new int[BATCH];
  private LexerState state = LexerState.START;
  private @Nullable ParserState parser;

  private GuidedScan(TokenReader reader, int length, @Nullable ParserState parser) {
    this.reader = reader;
    this.length = length;
    this.parser = parser;
  }

  /**
   * A scan for {@link #collect}, or for use as a stream. Of some parsers that have read nothing, it
   * follows the one that gets furthest, and then the one that takes more tokens to get there.
   */
  public static GuidedScan of(RuleChoice choice, String text, List<? extends ParserState> parsers) {
    TokenReader reader = new TokenReader(choice, text);
    ParserState best = null;
    long furthest = -1;
    for (ParserState parser : parsers) {
      long reach = parsers.size() == 1 ? 0 : new GuidedScan(reader, text.length(), parser).reach();
      if (reach > furthest) {
        furthest = reach;
        best = parser;
      }
    }
    return new GuidedScan(reader, text.length(), best);
  }

  /** The offset up to which the parser reads, paired with the number of tokens. */
  private long reach() {
    int end = 0;
    int count = 0;
    for (ReadToken token = next(); parser != null && !isLast(token.type()); token = next()) {
      end = token.end();
      count++;
    }
    return IntPairs.of(end, count);
  }

  /** All tokens up to the end of input, or else up to the first invalid one. */
  public Tokens collect(boolean continuesAfterInvalid) {
    TokenBuffer tokens = new TokenBuffer(length);
    IntList skipped = new IntArrayList();
    Map<Integer, String> faults = new HashMap<>();
    while (true) {
      if (tokens.count % BATCH == 0) {
        Interrupts.check();
      }
      ReadToken token = next();
      tokens.add(token.type(), token.start(), token.end());
      if (!token.skipped().isEmpty()) {
        skipped.addAll(token.skipped());
      }
      if (token.fault() != null) {
        faults.put(token.start(), token.fault());
      }
      if (continuesAfterInvalid ? token.type() == Lexicon.END : isLast(token.type())) {
        return tokens.finish(skipped, faults);
      }
    }
  }

  @Override
  public int advance() {
    Interrupts.check();
    int count = 0;
    do {
      batch[count++] = next().type();
    } while (count < BATCH && !isLast(batch[count - 1]));
    return count;
  }

  @Override
  public int[] batch() {
    return batch;
  }

  private ReadToken next() {
    try {
      ReadToken token = reader.next(state, parser);
      parser = parser == null ? null : parser.read(token.type());
      state = token.after();
      return token;
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(state.offset());
    }
  }

  private static boolean isLast(int type) {
    return type == Lexicon.END || type == Lexicon.INVALID;
  }
}
