package dev.thicket.internal.engine.relational.descent;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.lexer.tokens.Tokens;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a descent can ask about its input without searching, and the budget of its work. */
final class SpanOracle {
  /** The descent was given up. */
  static final class GivenUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GivenUp() {
      super(null, null, false, false);
    }
  }

  /**
   * The steps that a descent may take for each token: a few dozen, and more up to a bound as the
   * input grows, since the packed forest that is the other way costs ever more.
   */
  private static final int FEWEST_STEPS_PER_TOKEN = 64;

  private static final int MOST_STEPS_PER_TOKEN = 500;
  private static final int TOKENS_PER_FURTHER_STEP = 16;

  /** The recognizer reads so many tokens in about the time of one step. */
  private static final int TOKENS_PER_STEP = 8;

  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  final WayTable ways;
  final int[] types;

  /** The index of the end of input. */
  final int length;

  private final Supplier<SpanRecognizer> newRecognizer;
  private @Nullable SpanRecognizer recognizer;
  private long budget;
  private long steps;
  private long nextCheck;
  boolean isKnownSentence;

  SpanOracle(WayTable ways, Supplier<SpanRecognizer> newRecognizer, Tokens tokens) {
    this.ways = ways;
    this.newRecognizer = newRecognizer;
    types = tokens.types;
    length = tokens.count - 1;
    int perToken = FEWEST_STEPS_PER_TOKEN + length / TOKENS_PER_FURTHER_STEP;
    budget = STEPS_BETWEEN_CHECKS + (long) Math.min(perToken, MOST_STEPS_PER_TOKEN) * length;
  }

  /** Whether a state can be at a token, as far as that token tells. */
  boolean suits(int state, int token) {
    return ways.suits(state, types[token]);
  }

  /** As {@link SpanRecognizer#ends}. */
  int ends(int[] stack, int from, int limit, IntList ends) {
    SpanRecognizer reader = recognizer();
    long before = reader.extraSteps();
    int reached = reader.ends(stack, types, from, limit, ends);
    spend(reader.extraSteps() - before + 1 + (stack.length + reached - from) / TOKENS_PER_STEP);
    return reached;
  }

  /**
   * Makes sure, once, that there is a derivation to be found.
   *
   * @throws GivenUp if there is none
   */
  void checkSentence() {
    if (!isKnownSentence && !recognizer().accepts(types, length + 1)) {
      throw new GivenUp();
    }
    isKnownSentence = true;
  }

  private SpanRecognizer recognizer() {
    if (recognizer == null) {
      recognizer = newRecognizer.get();
    }
    return recognizer;
  }

  /** Whether some steps without headway are forgiven, and do not count against the budget. */
  boolean forgives(long wasted) {
    boolean isForgiven = recognizer == null && ways.grantsReprieve();
    budget += isForgiven ? wasted : 0;
    return isForgiven;
  }

  long steps() {
    return steps;
  }

  /**
   * Counts some work.
   *
   * @throws GivenUp if the work is no longer in proportion to the input
   */
  void spend(long more) {
    steps += more;
    if (steps >= nextCheck) {
      Interrupts.check();
      if (steps > budget) {
        throw new GivenUp();
      }
      nextCheck = steps + STEPS_BETWEEN_CHECKS;
    }
  }
}
