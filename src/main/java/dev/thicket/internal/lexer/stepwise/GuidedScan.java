package dev.thicket.internal.lexer.stepwise;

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

  /** A scan for {@link #collect}, or for use as a stream. The parser has read nothing. */
  public GuidedScan(RuleChoice choice, String text, ParserState parser) {
    this.parser = parser;
    reader = new TokenReader(choice, text);
    length = text.length();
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
