package dev.thicket.internal.editing.recovery;

import dev.thicket.internal.editing.errors.ErrorExplainer;
import dev.thicket.internal.editing.errors.Unterminated;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.lexer.tokens.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the errors of an input, and edits that make its tokens a sentence. It is safe to share
 * between threads.
 *
 * <p>It reads the tokens with a {@link Prefix}, an immutable parser that builds no tree, so that
 * keeping a copy costs nothing. At an error a {@link RepairSearch} looks for the cheapest repair,
 * and if that runs out of steps, {@link SkipRepair} always finds one. Then a {@link RepairedInput}
 * applies the edits, and any engine parses the result as it would a good input.
 *
 * <p>The searches of an input share a budget of steps that grows with its length, so recovery takes
 * linear time however bad the input is. No clock is read.
 */
public final class Recoverer {
  /** The most steps for one error. */
  private static final int MAX_STEPS = 10_000;

  /** The steps that an error gets even when the shared budget is spent. */
  private static final int MIN_STEPS = 200;

  private static final long SHARED_STEPS = 10L * MAX_STEPS;
  private static final long SHARED_STEPS_PER_TOKEN = 20;

  /**
   * An error with its repair.
   *
   * @param token the index of the token that was refused
   * @param before the parser as it was before that token
   * @param edits in order, and after those of the errors before
   */
  public record Repair(int token, Prefix before, List<Edit> edits) {}

  private final ErrorExplainer explainer;
  private final Prefix empty;
  private final RepairVocabulary vocabulary;
  private final ShortestCompletions completions;

  /** A recoverer for the grammar of a network, given its parser before the first token. */
  public Recoverer(Network network, ErrorExplainer explainer, Prefix empty) {
    this.explainer = explainer;
    this.empty = empty;
    vocabulary = new RepairVocabulary(network, explainer.brackets());
    completions = new ShortestCompletions(vocabulary, explainer.inputs());
  }

  /**
   * The repaired input, or null if the grammar has no sentence to repair it to.
   *
   * @param tokens all tokens of the text, with invalid ones among them and the end of input last
   */
  public @Nullable RepairedInput repair(String text, Tokens tokens) {
    SkipRepair skipping = new SkipRepair(vocabulary, completions, tokens.types);
    List<Repair> repairs = new ArrayList<>();
    long stepsLeft = SHARED_STEPS + SHARED_STEPS_PER_TOKEN * tokens.count;
    RepairCandidate start = new RepairCandidate(empty, 0, null);
    RepairCandidate next = start;
    while (true) {
      PrefixHistory history = new PrefixHistory(next, tokens);
      int refused = history.refused;
      if (refused == tokens.count) {
        break;
      }
      int error = refused;
      while (vocabulary.isLaterPiece(tokens.types[error]) && error > history.oldest()) {
        error--;
      }
      RepairSearch search =
          new RepairSearch(
              vocabulary, tokens, error, Math.max(MIN_STEPS, Math.min(stepsLeft, MAX_STEPS)));
      Unterminated open = explainer.unterminated(text, tokens, refused);
      if (open != null && open.end() == text.length() && open.token() >= history.oldest()) {
        next = skipping.toEnd(history.before(open.token()));
      } else {
        next = search.run(history);
        next = next != null ? next : skipping.from(history.before(error));
        stepsLeft -= search.steps();
      }
      Prefix before = history.before(refused).prefix();
      if (next == null) {
        Repair first = repairs.isEmpty() ? new Repair(refused, before, List.of()) : repairs.get(0);
        return replaceAll(tokens, first, skipping.toEnd(start));
      }
      repairs.add(new Repair(refused, before, next.edits()));
      if (search.accepts()) {
        break;
      }
    }
    return new RepairedInput(vocabulary, explainer.brackets(), tokens, repairs);
  }

  /**
   * Replaces the whole input by a shortest sentence. This is for a parser whose resolved conflicts
   * have let it read a prefix that it cannot complete.
   */
  private @Nullable RepairedInput replaceAll(
      Tokens tokens, Repair first, @Nullable RepairCandidate sentence) {
    if (sentence == null) {
      return null;
    }
    Repair all = new Repair(first.token(), first.before(), sentence.edits());
    return new RepairedInput(vocabulary, explainer.brackets(), tokens, List.of(all));
  }
}
