package dev.thicket.internal.lexer.stepwise;

import dev.thicket.internal.base.util.IntPairs;
import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.base.util.Limits;
import dev.thicket.internal.base.util.Meter;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.scanning.TokenBuffer;
import dev.thicket.internal.lexer.tokens.Gap;
import dev.thicket.internal.lexer.tokens.ParserState;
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
 *
 * <p>A longest match that the parser can read is the contextual one too. So if the lexer
 * {@linkplain RuleChoice#isStateless has no state} but its offset, the longest matches of the text
 * serve as a <i>draft</i>: runs of them are copied, and the reader cuts only from one that is
 * refused until it is in step with them again.
 */
public final class GuidedScan {
  /**
   * A run is read one token at a time for this long, since a parser's bulk read has a fixed cost.
   */
  private static final int SHORT_RUN = 8;

  private final RuleChoice choice;
  private final TokenReader reader;
  private final int length;
  private final Meter meter;
  private LexerState state = LexerState.START;
  private @Nullable ParserState parser;

  private GuidedScan(
      RuleChoice choice, TokenReader reader, int length, @Nullable ParserState parser) {
    this.choice = choice;
    this.reader = reader;
    this.length = length;
    meter = new Meter(choice.limits);
    this.parser = parser;
  }

  /**
   * A scan that follows one of some parsers which have read nothing: the one that gets furthest,
   * and then the one that takes more tokens to get there.
   */
  public static GuidedScan of(RuleChoice choice, String text, List<? extends ParserState> parsers) {
    TokenReader reader = new TokenReader(choice, text);
    ParserState best = null;
    long furthest = -1;
    for (ParserState parser : parsers) {
      long reach =
          parsers.size() == 1 ? 0 : new GuidedScan(choice, reader, text.length(), parser).reach();
      if (reach > furthest) {
        furthest = reach;
        best = parser;
      }
    }
    return new GuidedScan(choice, reader, text.length(), best);
  }

  /** The offset up to which the parser reads, paired with the number of tokens. */
  private long reach() {
    int end = 0;
    int count = 0;
    for (ReadToken token = next(); parser != null && token.type() != Lexicon.END; token = next()) {
      end = token.end();
      count++;
    }
    return IntPairs.of(end, count);
  }

  /**
   * All tokens up to the end of input, or else up to the first invalid one.
   *
   * @param draft the longest matches up to the end of input; null if the lexer has a state
   */
  public Tokens collect(@Nullable Tokens draft, boolean continuesAfterInvalid) {
    TokenBuffer tokens = new TokenBuffer(length);
    IntList skipped = new IntArrayList();
    Map<Integer, String> faults = new HashMap<>();
    Copier copier = draft == null ? null : new Copier(draft, tokens, skipped);
    for (int steps = 0; ; steps++) {
      if (steps % Interrupts.INTERVAL == 0) {
        Interrupts.check();
      }
      if (copier != null) {
        copier.copyRun();
      }
      ReadToken token = next();
      tokens.add(token.type(), token.start(), token.end());
      if (!token.skipped().isEmpty()) {
        skipped.addAll(token.skipped());
      }
      if (token.fault() != null) {
        faults.put(token.start(), token.fault());
      }
      if (token.type() == Lexicon.END
          || (token.type() == Lexicon.INVALID && !continuesAfterInvalid)) {
        return tokens.finish(skipped, faults);
      }
    }
  }

  private ReadToken next() {
    try {
      ReadToken token = reader.next(state, parser);
      parser = parser == null ? null : parser.read(token.type(), meter);
      state = token.after();
      return token;
    } catch (Limits.Exceeded exceeded) {
      throw exceeded.atOffset(state.offset());
    }
  }

  /** Goes through a draft once, from left to right. */
  private final class Copier {
    private final Tokens draft;
    private final TokenBuffer tokens;
    private final IntList skipped;

    /** The first token of the draft that is not behind the scan. */
    private int next;

    /** The first from there on that is left to the reader. */
    private int stop;

    private int nextSkipped;

    Copier(Tokens draft, TokenBuffer tokens, IntList skipped) {
      this.draft = draft;
      this.tokens = tokens;
      this.skipped = skipped;
    }

    /** If the draft is in step with the scan, takes from it as many tokens as the parser reads. */
    void copyRun() {
      int offset = state.offset();
      while (next < draft.count - 1 && draft.starts[next] < offset) {
        next++;
      }
      boolean hasQueue = tokens.count > 0 && tokens.ends[tokens.count - 1] < offset;
      if (hasQueue || (next == 0 ? 0 : draft.ends[next - 1]) != offset) {
        return;
      }
      stop = Math.max(stop, next);
      while (choice.isPlain(draft.types[stop])) {
        stop++;
      }
      int to = parser == null ? stop : readRun(parser);
      if (to > next) {
        copy(to, offset, draft.ends[to - 1]);
      }
    }

    private int readRun(ParserState before) {
      ParserState reached = before;
      int at = next;
      try {
        for (; at < stop && at < next + SHORT_RUN; at++) {
          ParserState after =
              reached.allows(draft.types[at]) ? reached.read(draft.types[at], meter) : null;
          if (after == null) {
            parser = reached;
            return at;
          }
          reached = after;
        }
        ParserState.Progress progress = reached.reach(draft.types, at, stop);
        parser = progress.prefix();
        return progress.index();
      } catch (Limits.Exceeded exceeded) {
        throw exceeded.atOffset(draft.starts[Math.max(at, exceeded.token())]);
      }
    }

    private void copy(int to, int start, int end) {
      int count = to - next;
      tokens.reserve(count, end);
      System.arraycopy(draft.types, next, tokens.types, tokens.count, count);
      System.arraycopy(draft.starts, next, tokens.starts, tokens.count, count);
      System.arraycopy(draft.ends, next, tokens.ends, tokens.count, count);
      tokens.count += count;
      IntList aside = draft.skipped;
      for (;
          nextSkipped < aside.size() && aside.getInt(nextSkipped + 1) < end;
          nextSkipped += Gap.WIDTH) {
        for (int i = 0; i < Gap.WIDTH && aside.getInt(nextSkipped + 1) >= start; i++) {
          skipped.add(aside.getInt(nextSkipped + i));
        }
      }
      next = to;
      state = state.shifted(end - start);
    }
  }
}
