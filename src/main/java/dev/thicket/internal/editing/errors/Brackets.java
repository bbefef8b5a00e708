package dev.thicket.internal.editing.errors;

import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.ShortestInputs;
import dev.thicket.internal.grammar.network.Transition;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The brackets of a grammar. A <i>family</i> is a set of opening literals and a set of closing
 * ones, such that every sentence has equally many of each. Two kinds of candidate are tested:
 * punctuation that contains {@code ()}, {@code []}, braces or {@code <>}; and a word such as {@code
 * end} that closes an alternative after a rule, together with the words that begin those
 * alternatives.
 */
public final class Brackets {
  /** A stack of open brackets. {@code families} has a bit for each family that is in it. */
  public record Open(int type, int start, long families, @Nullable Open outer) {}

  private static final List<String> MIRRORS = List.of("()", "[]", "{}", "<>");

  private final Network network;
  private final ShortestInputs inputs;
  private final Lexicon lexicon;

  /** By type: its family, from 1, if it opens; the negation of that if it closes; otherwise 0. */
  private final int[] roles;

  private int familyCount;

  Brackets(Network network, ShortestInputs inputs, Lexicon lexicon) {
    this.network = network;
    this.inputs = inputs;
    this.lexicon = lexicon;
    roles = new int[lexicon.types().size()];
    for (String pair : MIRRORS) {
      String left = pair.substring(0, 1);
      String right = pair.substring(1);
      if (!adopt(
          literals(text -> text.contains(left) && !text.contains(right)),
          literals(text -> text.contains(right) && !text.contains(left)))) {
        adopt(literals(left::equals), literals(right::equals));
      }
    }
    wordPairs()
        .forEach(
            (closer, openers) -> {
              BitSet closers = new BitSet();
              closers.set(closer);
              adopt(openers, closers);
            });
  }

  /** The number of a bracket's family, from 1; 0 for any other type. */
  public int family(int type) {
    return Math.abs(roles[type]);
  }

  public boolean opens(int type) {
    return roles[type] > 0;
  }

  public boolean closes(int type) {
    return roles[type] < 0;
  }

  /** Whether a type closes the innermost bracket of a stack. */
  public boolean closesInnermost(int type, Open open) {
    return roles[type] == -roles[open.type()];
  }

  /** Whether a type is a closing bracket that matches none of a stack. */
  public boolean isStray(int type, @Nullable Open open) {
    return closes(type) && (open == null || (open.families() & 1L << -roles[type]) == 0);
  }

  /** The open brackets after a range of further tokens of a sentence. */
  public @Nullable Open after(@Nullable Open before, int[] types, int[] starts, int from, int to) {
    Open open = before;
    for (int i = from; i < to; i++) {
      int role = roles[types[i]];
      if (role > 0) {
        open =
            new Open(types[i], starts[i], (open == null ? 0 : open.families()) | 1L << role, open);
      } else if (role < 0 && open != null) {
        open = open.outer();
      }
    }
    return open;
  }

  /** The types with a literal that passes a test. A split token counts only as its pieces. */
  private BitSet literals(Predicate<String> test) {
    BitSet found = new BitSet();
    for (int id = 0; id < roles.length; id++) {
      TokenType type = lexicon.types().get(id);
      found.set(id, type.literal() != null && type.pieces().isEmpty() && test.test(type.literal()));
    }
    return found;
  }

  private Map<Integer, BitSet> wordPairs() {
    BitSet words = literals(EnglishNames::isWord);
    Map<Integer, BitSet> openers = new TreeMap<>();
    for (Production production : network.model().productions()) {
      List<List<Step>> states = production.states();
      BitSet first = shifted(states.get(0), words);
      List<Step> last =
          states.stream()
              .flatMap(List::stream)
              .filter(step -> !first.isEmpty() && step.kind() == Step.Kind.CALL)
              .flatMap(call -> states.get(call.target()).stream())
              .filter(step -> step.kind() == Step.Kind.SHIFT)
              .filter(shift -> states.get(shift.target()).contains(Step.END))
              .toList();
      shifted(last, words).stream()
          .forEach(closer -> openers.computeIfAbsent(closer, type -> new BitSet()).or(first));
    }
    return openers;
  }

  private static BitSet shifted(List<Step> steps, BitSet among) {
    BitSet types = new BitSet();
    for (Step step : steps) {
      if (step.kind() == Step.Kind.SHIFT && among.get(step.symbol())) {
        types.set(step.symbol());
      }
    }
    return types;
  }

  /** Records a candidate as a family if it is balanced and shares no type with another family. */
  private boolean adopt(BitSet openers, BitSet closers) {
    int[] weights = new int[roles.length];
    openers.stream().forEach(type -> weights[type] = 1);
    closers.stream().forEach(type -> weights[type] = -1);
    if (openers.isEmpty()
        || closers.isEmpty()
        || familyCount == Long.SIZE - 1
        || openers.stream().anyMatch(type -> roles[type] != 0)
        || closers.stream().anyMatch(type -> roles[type] != 0)
        || !isBalanced(weights)) {
      return false;
    }
    familyCount++;
    for (int type = 0; type < roles.length; type++) {
      roles[type] += weights[type] * familyCount;
    }
    return true;
  }

  /**
   * Whether the weights of each sentence add up to 0, and some sentence has any. That holds only if
   * all inputs that a state derives have the same sum. So the sum of its shortest input is
   * computed, and every transition is checked against it.
   */
  private boolean isBalanced(int[] weights) {
    int[] sums = new int[network.stateCount()];
    for (Transition first : inputs.bottomUp()) {
      sums[first.source()] = sum(first, weights, sums);
    }
    boolean isUsed = false;
    for (Transition transition : network.transitions()) {
      if (inputs.beginsInput(transition)) {
        if (sum(transition, weights, sums) != sums[transition.source()]) {
          return false;
        }
        isUsed |= transition.isShift() && weights[transition.symbol()] != 0;
      }
    }
    return isUsed && sums[Network.ROOT] == 0;
  }

  private static int sum(Transition first, int[] weights, int[] sums) {
    return first.isEnd()
        ? 0
        : (first.isShift() ? weights : sums)[first.symbol()] + sums[first.target()];
  }
}
