package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.Predictions.Prediction;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Network;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says in a few words which tokens were expected. A short list is given as it is. In a long one,
 * the tokens that begin an expected rule are replaced by the rule's name, and then the operators by
 * "an operator".
 */
public final class Expectations {
  /** The longest list that is left alone. */
  private static final int SHORT = 5;

  private static final int MAX_ITEMS = 8;

  /** The fewest tokens that are worth a common name. */
  private static final int GROUP = 4;

  /** A rule with a simpler name is taken if it covers this share of what the best one does. */
  private static final double NEARLY_ALL = 0.8;

  /** The cache of phrases is emptied when it has more than this many. */
  private static final int MAX_KNOWN = 1_024;

  private record Situation(IntList expected, IntList states) {}

  private final Map<Situation, String> known = new ConcurrentHashMap<>();
  private final Lexicon lexicon;
  private final Brackets brackets;
  private final Lazy<Predictions> predictions;
  private final Lazy<BitSet> operators;

  public Expectations(Network network, Brackets brackets) {
    this.brackets = brackets;
    lexicon = network.model().lexicon();
    predictions = new Lazy<>(() -> new Predictions(network));
    operators = new Lazy<>(this::findOperators);
  }

  /**
   * A phrase such as {@code an expression or ')'}.
   *
   * @param expected one type or more
   * @param states gives the states that could have read them
   */
  public String describe(IntList expected, Supplier<IntList> states) {
    if (known.size() > MAX_KNOWN) {
      known.clear();
    }
    return known.computeIfAbsent(
        new Situation(expected, expected.size() > SHORT ? states.get() : IntList.of()),
        situation -> phrase(situation.expected(), situation.states()));
  }

  private String phrase(IntList expected, IntList states) {
    BitSet left = new BitSet();
    expected.forEach(left::set);
    for (int type : expected) {
      int standsFor = lexicon.types().get(type).standsFor();
      left.set(type, standsFor == TokenType.NONE || !expected.contains(standsFor));
    }
    List<String> items = new ArrayList<>();
    if (left.cardinality() > SHORT) {
      nameRules(predictions.get().at(states), left, items);
    }
    boolean hasOperators =
        items.size() + left.cardinality() > SHORT && shared(operators.get(), left) >= GROUP;
    if (hasOperators) {
      left.andNot(operators.get());
    }
    left.stream()
        .filter(type -> type != Lexicon.END)
        .boxed()
        .sorted(
            Comparator.comparingInt(this::rank)
                .thenComparing(type -> EnglishNames.of(lexicon, type)))
        .forEach(type -> items.add(EnglishNames.any(lexicon, type)));
    if (hasOperators) {
      items.add(Math.min(items.size(), MAX_ITEMS - 2), "an operator");
    }
    if (left.get(Lexicon.END)) {
      items.add(EnglishNames.any(lexicon, Lexicon.END));
    }
    return join(items.stream().distinct().toList());
  }

  private void nameRules(List<Prediction> predicted, BitSet left, List<String> items) {
    List<Prediction> rules =
        predicted.stream()
            .filter(rule -> shared(rule.first(), operators.get()) < rule.first().cardinality())
            .toList();
    while (items.size() + left.cardinality() > SHORT) {
      Prediction best = best(rules, left);
      if (best == null) {
        return;
      }
      items.add(EnglishNames.any(best.words()));
      left.andNot(best.first());
    }
  }

  private static @Nullable Prediction best(List<Prediction> rules, BitSet left) {
    int most = rules.stream().mapToInt(rule -> shared(rule.first(), left)).max().orElse(0);
    return rules.stream()
        .filter(rule -> shared(rule.first(), left) >= Math.max(GROUP, NEARLY_ALL * most))
        .min(
            Comparator.comparingInt((Prediction rule) -> rule.words().size())
                .thenComparingInt(rule -> -shared(rule.first(), left)))
        .orElse(null);
  }

  private static int shared(BitSet some, BitSet others) {
    BitSet both = (BitSet) some.clone();
    both.and(others);
    return both.cardinality();
  }

  /** The infix literals and other punctuation, except separators and closing brackets. */
  private BitSet findOperators() {
    BitSet infixes = predictions.get().infixes();
    BitSet found = new BitSet();
    for (int id = 0; id < lexicon.types().size(); id++) {
      TokenType type = lexicon.types().get(id);
      String text = type.literal();
      if (text != null
          && !EnglishNames.isSeparator(type)
          && !text.equals(":")
          && !brackets.closes(id)) {
        found.set(id, infixes.get(id) || text.matches("[-+*/%<>=!&|^~?.:]+"));
      }
    }
    return found;
  }

  /** The order in a message: named tokens, then separators and closing brackets, then the rest. */
  private int rank(int id) {
    TokenType type = lexicon.types().get(id);
    if (type.literal() == null) {
      return 0;
    }
    return EnglishNames.isSeparator(type) || brackets.closes(id) ? 1 : 2;
  }

  private static String join(List<String> items) {
    boolean isCut = items.size() > MAX_ITEMS;
    int listed = isCut ? MAX_ITEMS - 1 : items.size() - 1;
    String last = isCut ? "one of " + (items.size() - listed) + " more" : items.get(listed);
    return String.join(", ", items.subList(0, listed)) + (listed > 0 ? " or " : "") + last;
  }
}
