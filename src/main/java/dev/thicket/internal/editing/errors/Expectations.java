package dev.thicket.internal.editing.errors;

import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.editing.errors.Predictions.Prediction;
import dev.thicket.internal.engine.Prefix;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.TokenType;
import dev.thicket.internal.grammar.network.Network;
import dev.thicket.internal.grammar.network.ShortestInputs;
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
 * "an operator". A rule that its author has described is named in a short list too. If the list is
 * still too long, what is optional is left out before what must come.
 */
final class Expectations {
  /** The longest list that is left alone. */
  private static final int SHORT = 5;

  private static final int MAX_ITEMS = 8;

  /** The fewest tokens that are worth a common name. */
  private static final int GROUP = 4;

  /** A rule with a simpler name is taken if it covers this share of what the best one does. */
  private static final double NEARLY_ALL = 0.8;

  /** The cache of phrases is emptied when it has more than this many. */
  private static final int MAX_KNOWN = 1_024;

  /** How many levels of nesting are looked at for what must come next. */
  private static final int DEPTH = 8;

  /**
   * All that a phrase depends on.
   *
   * @param states those that could have read the next token; none if no rule is to be named
   * @param owed the state that a shortest way to end the input begins with, or -1
   */
  private record Situation(IntList expected, IntList states, int owed) {}

  /** A part of a phrase, and whether it stands for a token that must come. */
  private record Item(String text, boolean isRequired) {}

  private final Map<Situation, String> known = new ConcurrentHashMap<>();
  private final Wording wording;
  private final Lexicon lexicon;
  private final ShortestInputs inputs;
  private final Brackets brackets;
  private final Lazy<Predictions> predictions;
  private final Lazy<BitSet> operators;

  Expectations(Network network, Wording wording, Brackets brackets) {
    this.wording = wording;
    inputs = network.shortest();
    this.brackets = brackets;
    lexicon = wording.lexicon;
    predictions = new Lazy<>(() -> new Predictions(network, wording));
    operators = new Lazy<>(this::findOperators);
  }

  /**
   * A phrase such as {@code an expression or ')'}.
   *
   * @param expected one type or more
   * @param before gives the parser that expected them
   */
  String describe(IntList expected, Supplier<Prefix> before) {
    if (known.size() > MAX_KNOWN) {
      known.clear();
    }
    boolean namesRules = expected.size() > SHORT || wording.describesAny();
    IntList states = namesRules ? before.get().holes() : IntList.of();
    IntList rest = expected.size() > SHORT ? before.get().shortestRest(inputs, DEPTH) : null;
    int owed = rest == null || rest.isEmpty() ? -1 : rest.getInt(0);
    return known.computeIfAbsent(new Situation(expected, states, owed), this::phrase);
  }

  private String phrase(Situation situation) {
    IntList expected = situation.expected();
    IntList states = situation.states();
    BitSet left = new BitSet();
    expected.forEach(left::set);
    for (int type : expected) {
      int standsFor = lexicon.types().get(type).standsFor();
      left.set(type, standsFor == TokenType.NONE || !expected.contains(standsFor));
    }
    BitSet required =
        situation.owed() < 0 ? new BitSet() : predictions.get().firstOfShortest(situation.owed());
    List<Item> items = new ArrayList<>();
    if (!states.isEmpty()) {
      for (Prediction rule : takeRules(states, left)) {
        items.add(new Item(rule.phrase(), true));
      }
    }
    boolean hasOperators =
        items.size() + left.cardinality() > SHORT && takeOperators(left, required);
    left.stream()
        .filter(type -> type != Lexicon.END)
        .boxed()
        .sorted(Comparator.comparingInt(this::rank).thenComparing(wording::found))
        .forEach(type -> items.add(new Item(wording.expected(type), required.get(type))));
    if (hasOperators) {
      items.add(new Item("an operator", true));
    }
    if (left.get(Lexicon.END)) {
      items.add(new Item(wording.expected(Lexicon.END), true));
    }
    return join(items);
  }

  /** Chooses the rules to name, and takes their tokens out of those that are left. */
  private List<Prediction> takeRules(IntList states, BitSet left) {
    List<Prediction> taken = new ArrayList<>();
    List<Prediction> rules =
        predictions.get().at(states).stream().filter(rule -> !isOperator(rule)).toList();
    while (taken.size() + left.cardinality() > SHORT) {
      Prediction best = best(rules, states, left);
      if (best == null) {
        break;
      }
      taken.add(best);
      left.andNot(best.first());
    }
    // Several may begin with one token, as the name of a table and that of a column do.
    List<Prediction> described =
        rules.stream().filter(rule -> rule.isDescribed() && rule.first().intersects(left)).toList();
    for (Prediction rule : described) {
      if (described.stream().noneMatch(outer -> predictions.get().encloses(outer, rule))) {
        taken.add(rule);
        left.andNot(rule.first());
      }
    }
    return taken;
  }

  /** Takes the operators out, if they are many. One that must come is left, unless many may. */
  private boolean takeOperators(BitSet left, BitSet required) {
    BitSet taken = (BitSet) operators.get().clone();
    if (shared(taken, required) < GROUP) {
      taken.andNot(required);
    }
    boolean areMany = shared(taken, left) >= GROUP;
    if (areMany) {
      left.andNot(taken);
    }
    return areMany;
  }

  private boolean isOperator(Prediction rule) {
    return !rule.isDescribed()
        && shared(rule.first(), operators.get()) == rule.first().cardinality();
  }

  /**
   * Of the rules that cover most of the tokens, the one with the simplest name. But a rule comes
   * last if its tokens may as well begin something else: where a slice or an expression may come,
   * "a slice" would mislead, although a slice can begin with each token.
   */
  private @Nullable Prediction best(List<Prediction> rules, IntList states, BitSet left) {
    int most = rules.stream().mapToInt(rule -> shared(rule.first(), left)).max().orElse(0);
    return rules.stream()
        .filter(rule -> shared(rule.first(), left) >= Math.max(GROUP, NEARLY_ALL * most))
        .min(
            Comparator.comparing((Prediction rule) -> isAvoidable(rule, states, left))
                .thenComparingInt(rule -> Math.max(1, rule.length()))
                .thenComparingInt(rule -> -shared(rule.first(), left))
                .thenComparing(rule -> !rule.isDescribed()))
        .orElse(null);
  }

  private boolean isAvoidable(Prediction rule, IntList states, BitSet left) {
    BitSet otherwise = predictions.get().firstAround(rule, states);
    otherwise.and(rule.first());
    return 2 * shared(otherwise, left) > shared(rule.first(), left);
  }

  private static int shared(BitSet some, BitSet others) {
    BitSet both = (BitSet) some.clone();
    both.and(others);
    return both.cardinality();
  }

  /**
   * The infix literals and other punctuation, except separators and closing brackets; and infix
   * tokens that are named as operators.
   */
  private BitSet findOperators() {
    BitSet infixes = predictions.get().infixes();
    BitSet found = new BitSet();
    for (int id = 0; id < lexicon.types().size(); id++) {
      TokenType type = lexicon.types().get(id);
      String text = type.literal();
      if (text == null) {
        found.set(id, infixes.get(id) && wording.found(id).matches("(?i).*op(erator)?"));
      } else if (!EnglishNames.isSeparator(type) && !text.equals(":") && !brackets.closes(id)) {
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

  private static String join(List<Item> items) {
    List<String> all = items.stream().map(Item::text).distinct().toList();
    List<String> shown = new ArrayList<>(all);
    if (all.size() > MAX_ITEMS) {
      shown.retainAll(
          items.stream()
              .sorted(Comparator.comparing(item -> !item.isRequired()))
              .map(Item::text)
              .distinct()
              .limit(MAX_ITEMS - 1)
              .toList());
      shown.add("one of " + (all.size() - shown.size()) + " more");
    }
    String last = shown.remove(shown.size() - 1);
    return shown.isEmpty() ? last : String.join(", ", shown) + " or " + last;
  }
}
