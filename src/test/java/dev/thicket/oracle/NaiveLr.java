package dev.thicket.oracle;

import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Knuth's canonical LR(k), straight from its definition, for models whose productions are plain
 * sequences. A token is its type, and a nonterminal is the complement of its index.
 */
public final class NaiveLr {
  private record Rule(int head, List<Integer> body) {}

  private record Item(int rule, int dot, List<Integer> follow) {}

  private static final int SHIFT = -1;

  private final int k;
  private final List<Rule> rules = new ArrayList<>();
  private final Map<Integer, Set<List<Integer>>> first = new HashMap<>();
  private final Set<Set<Item>> states = new HashSet<>();

  public NaiveLr(Model model, int k) {
    this.k = k;
    rules.add(new Rule(Integer.MIN_VALUE, List.of(~Model.START, 0)));
    for (int head = 0; head < model.nonterminals().size(); head++) {
      for (int production : model.nonterminals().get(head).productions()) {
        rules.add(new Rule(~head, body(model.productions().get(production).states())));
      }
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : rules) {
        Set<List<Integer>> found = first(rule.body(), List.of());
        grew |= first.computeIfAbsent(rule.head(), key -> new HashSet<>()).addAll(found);
      }
    }
    ArrayDeque<Set<Item>> open = new ArrayDeque<>();
    open.add(closure(Set.of(new Item(0, 0, List.of()))));
    while (!open.isEmpty()) {
      Set<Item> state = open.remove();
      if (states.add(state)) {
        state.stream()
            .filter(item -> !rest(item, 0).isEmpty())
            .collect(
                Collectors.groupingBy(
                    item -> rest(item, 0).get(0),
                    Collectors.mapping(
                        item -> new Item(item.rule(), item.dot() + 1, item.follow()),
                        Collectors.toSet())))
            .values()
            .forEach(kernel -> open.add(closure(kernel)));
      }
    }
  }

  public int stateCount() {
    return states.size();
  }

  public boolean hasConflict() {
    return states.stream().anyMatch(this::hasConflict);
  }

  private boolean hasConflict(Set<Item> state) {
    Map<List<Integer>, Set<Integer>> actions = new HashMap<>();
    for (Item item : state) {
      List<Integer> rest = rest(item, 0);
      if (rest.isEmpty() || rest.get(0) >= 0) {
        for (List<Integer> lookahead : first(rest, item.follow())) {
          actions
              .computeIfAbsent(lookahead, key -> new HashSet<>())
              .add(rest.isEmpty() ? item.rule() : SHIFT);
        }
      }
    }
    return actions.values().stream().anyMatch(set -> set.size() > 1);
  }

  private static List<Integer> body(List<List<Step>> states) {
    List<Integer> body = new ArrayList<>();
    Step step = states.get(0).get(0);
    for (; step.kind() != Step.Kind.END; step = states.get(step.target()).get(0)) {
      body.add(step.kind() == Step.Kind.CALL ? ~step.symbol() : step.symbol());
    }
    return body;
  }

  private List<Integer> rest(Item item, int skipped) {
    List<Integer> body = rules.get(item.rule()).body();
    return body.subList(item.dot() + skipped, body.size());
  }

  private Set<Item> closure(Set<Item> kernel) {
    Set<Item> items = new HashSet<>();
    ArrayDeque<Item> open = new ArrayDeque<>(kernel);
    while (!open.isEmpty()) {
      Item item = open.remove();
      if (items.add(item) && !rest(item, 0).isEmpty()) {
        for (int rule = 0; rule < rules.size(); rule++) {
          if (rules.get(rule).head() == rest(item, 0).get(0)) {
            for (List<Integer> follow : first(rest(item, 1), item.follow())) {
              open.add(new Item(rule, 0, follow));
            }
          }
        }
      }
    }
    return items;
  }

  private Set<List<Integer>> first(List<Integer> symbols, List<Integer> follow) {
    Set<List<Integer>> strings = Set.of(follow);
    for (int i = symbols.size() - 1; i >= 0; i--) {
      int symbol = symbols.get(i);
      Set<List<Integer>> longer = new HashSet<>();
      for (List<Integer> front :
          symbol >= 0 ? Set.of(List.of(symbol)) : first.getOrDefault(symbol, Set.of())) {
        for (List<Integer> back : strings) {
          List<Integer> joined = new ArrayList<>(front);
          joined.addAll(back);
          longer.add(List.copyOf(joined.subList(0, Math.min(k, joined.size()))));
        }
      }
      strings = longer;
    }
    return strings;
  }
}
