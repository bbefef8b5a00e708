package dev.thicket.internal.engine.relational;

import dev.thicket.internal.engine.relational.memo.Allowance;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides how much {@code parse} may spend on teaching the memo.
 *
 * <p>A miss costs as much as a descent over some hundreds of tokens, and a hit is only two or three
 * times as fast as the descent. So where a descent is a sure way to the tree, which it is without
 * left recursion, the memo learns on credit, in proportion to the time that descents have lost to
 * it. Inputs that repeat then come to run on the memo, while new ones, and those that the trace
 * cannot decide, cost little more than their descent.
 *
 * <p>One of ANTLR's grammars, which are written to be parsed from the top, begins with no credit.
 * Any other learns freely until the trace fails on an input. Threads that race here lose credit.
 */
final class LearningCredit {
  /** The steps that the memo takes for a token, and saves on the start of a descent. */
  private static final int STEPS_PER_TOKEN = 1;

  private static final int STEPS_PER_DESCENT = 8;

  /** What is learned serves many inputs, so each step that was lost earns more than one. */
  private static final int CREDIT_PER_STEP = 3;

  /** After a failure, the next attempt waits for this much credit, and more for each token. */
  private static final int LEAST_CREDIT = 32 * Allowance.PHASE;

  private static final int LEAST_CREDIT_PER_TOKEN = 64;

  /** While attempts succeed, each may spend about what it saves. */
  private static final int SAVING_PER_TOKEN = 2;

  private volatile boolean learnsFreely;
  private volatile boolean lastAttemptSucceeded;
  private final AtomicLong credit = new AtomicLong();

  LearningCredit(boolean learnsFreely) {
    this.learnsFreely = learnsFreely;
  }

  /** The allowance for an attempt on the trace of so many tokens; null if none is to be made. */
  @Nullable Allowance forAttempt(int tokens) {
    if (learnsFreely) {
      return Allowance.unlimited();
    }
    long saved = credit.get();
    return lastAttemptSucceeded || saved >= LEAST_CREDIT + (long) LEAST_CREDIT_PER_TOKEN * tokens
        ? new Allowance(saved + (long) SAVING_PER_TOKEN * tokens)
        : null;
  }

  /** Credit that attempts do not need fades, so that no later input pays for a burst of misses. */
  void attempted(Allowance allowance, boolean hasSucceeded) {
    if (lastAttemptSucceeded != hasSucceeded) {
      lastAttemptSucceeded = hasSucceeded;
    }
    long saved = credit.get();
    if (saved > 0) {
      credit.set(hasSucceeded ? Math.min(saved, allowance.left()) * 15 / 16 : 0);
    }
  }

  /**
   * Hears of a descent over a sentence.
   *
   * @param isSure whether it found the tree, in a grammar with no left recursion
   */
  void descended(int tokens, long steps, boolean isSure) {
    if (learnsFreely == isSure) {
      learnsFreely = !isSure;
    }
    long lost = steps + STEPS_PER_DESCENT - (long) STEPS_PER_TOKEN * tokens;
    if (isSure && lost > 0) {
      credit.addAndGet(CREDIT_PER_STEP * lost);
    }
  }
}
