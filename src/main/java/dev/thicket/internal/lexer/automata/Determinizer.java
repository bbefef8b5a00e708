package dev.thicket.internal.lexer.automata;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.internal.grammar.model.TokenRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The subset construction, one mode at a time, breadth first, so that the first text to reach a
 * state is a shortest one. It also notes which rules win, and to whom the others lose.
 *
 * <p>Most classes move the same configurations of a state: all letters but one, within a keyword.
 * So the classes are first grouped by the configurations they move, and each group is closed only
 * once. A group is a node of a trie, whose path from the root spells those configurations.
 *
 * <p>What a finite automaton cannot know leads to a state that is {@link Dfa#UNDECIDED}: a code
 * point that the {@link Assumptions} watch for, an undecided rule or one with {@code more} that
 * would win, and a rule that waits for the end of the text where none accepts.
 */
final class Determinizer {
  private static final int MAX_CLASSES = 20_000;

  /**
   * These four limits are multiplied by the limit on states. By default they keep the work to
   * seconds and about 100 MB.
   */
  private static final int CLASSES_LISTED = 40;

  private static final int GROUPS = 10;
  private static final int CONFIGURATIONS = 100;
  private static final int GROUPING_WORK = 2000;

  /** The group of the classes that move no configuration. */
  private static final int ROOT = 0;

  /** A shortest text that a rule matches but loses to another. */
  record Loss(int winner, String text) {}

  /** By rule: whether it wins some text, or may as far as this automaton can tell. */
  final boolean[] wins;

  /** By rule, for those that have lost some text before they won any. */
  final Map<Integer, Loss> losses = new HashMap<>();

  private final List<TokenRule> rules;
  private final long maxStates;
  private final Nfa nfa;
  private final Assumptions assumptions;
  private final Alphabet alphabet;
  private final OrderedNfaStates.Closure closure;

  /** By set of code points in the NFA: its classes, computed when first needed. */
  private final int[][] classesOf;

  /** By watched state: the classes that it gives up on, computed when first needed. */
  private final Map<Integer, int[]> watchedClassesOf = new HashMap<>();

  /** By rule: the first rule that has the same effect, or {@link Dfa#UNDECIDED}. */
  private final int[] representatives;

  private final List<OrderedNfaStates> states = new ArrayList<>();
  private final Map<OrderedNfaStates, Integer> numbers = new HashMap<>();

  /** By state: the cell of the transition that first reached it. */
  private final IntArrayList origins = new IntArrayList();

  private int statesOfEarlierModes;
  private int classesListed;
  private long groupingWork;

  /**
   * By group: the group without its last configuration, that configuration, and its newest child.
   */
  private int[] parents = new int[1];

  private int[] lastConfigurations = new int[1];
  private int[] children = new int[1];
  private int groups;

  Determinizer(List<TokenRule> rules, Nfa nfa, Alphabet alphabet, long maxStates) {
    this.maxStates = maxStates;
    this.rules = rules;
    this.nfa = nfa;
    this.alphabet = alphabet;
    assumptions = new Assumptions(nfa);
    closure = new OrderedNfaStates.Closure(nfa, assumptions);
    wins = new boolean[rules.size()];
    classesOf = new int[nfa.sets.size()][];
    representatives = new int[rules.size()];
    Map<List<Object>, Integer> firstByEffect = new HashMap<>();
    for (int i = 0; i < representatives.length; i++) {
      TokenRule rule = rules.get(i);
      if (assumptions.undecided.get(i) || rule.type() == TokenRule.MORE) {
        representatives[i] = Dfa.UNDECIDED;
        continue;
      }
      List<Object> effect = List.of(rule.type(), rule.skipped(), rule.modeChanges());
      Integer first = firstByEffect.putIfAbsent(effect, i);
      representatives[i] = first == null ? i : first;
    }
  }

  Dfa determinize(int mode) {
    statesOfEarlierModes += states.size();
    states.clear();
    numbers.clear();
    origins.clear();
    states.add(closure.finish());
    numbers.put(states.get(Dfa.DEAD), Dfa.DEAD);
    origins.add(0);
    for (int rule = 0; rule < rules.size(); rule++) {
      if (rules.get(rule).modes().contains(mode)) {
        closure.addStart(rule);
      }
    }
    int start = number(closure.finish(), 0);
    for (int rule = 0; states.get(start).isLost && rule < rules.size(); rule++) {
      wins[rule] |= rules.get(rule).modes().contains(mode);
    }
    IntArrayList next = new IntArrayList();
    IntArrayList winners = new IntArrayList();
    for (int state = 0; state < states.size(); state++) {
      winners.add(winner(state));
      next.addElements(next.size(), successors(state));
    }
    return new Dfa(start, alphabet.size, next.toIntArray(), winners.toIntArray());
  }

  private int winner(int state) {
    int winner = Dfa.NO_RULE;
    int surest = Dfa.NO_RULE; // The first that accepts on no condition.
    boolean isUndecided = states.get(state).isLost;
    for (int configuration : states.get(state).configurations) {
      Nfa.Kind kind = nfa.kinds[OrderedNfaStates.state(configuration)];
      if (kind != Nfa.Kind.ACCEPT) {
        if (kind != Nfa.Kind.READ) {
          isUndecided = true;
          loseTrackOf(configuration);
        }
        continue;
      }
      int rule = nfa.rules[OrderedNfaStates.state(configuration)];
      winner = winner == Dfa.NO_RULE ? rule : winner;
      if (surest == Dfa.NO_RULE) {
        surest = assumptions.conditional.get(rule) ? Dfa.NO_RULE : rule;
        wins[rule] = true;
      } else if (!wins[rule] && !losses.containsKey(rule)) {
        losses.put(rule, new Loss(surest, textTo(state)));
      }
    }
    if (winner != Dfa.NO_RULE) {
      return representatives[winner];
    }
    return isUndecided ? Dfa.UNDECIDED : Dfa.NO_RULE;
  }

  /** A rule may win a text that is not followed here, though not by failing a test. */
  private void loseTrackOf(int configuration) {
    int state = OrderedNfaStates.state(configuration);
    wins[nfa.rules[state]] |= !assumptions.holding.get(state);
  }

  private String textTo(int state) {
    StringBuilder text = new StringBuilder();
    for (int at = state; origins.getInt(at) != 0; at = origins.getInt(at) / alphabet.size) {
      text.appendCodePoint(alphabet.example(origins.getInt(at) % alphabet.size));
    }
    return text.reverse().toString();
  }

  private int[] successors(int state) {
    int[] row = group(states.get(state).configurations);
    int[] targets = new int[groups];
    boolean[] closed = new boolean[groups];
    closed[ROOT] = true;
    for (int c = 0; c < row.length; c++) {
      int group = row[c];
      if (!closed[group]) {
        closed[group] = true;
        targets[group] = number(close(group), state * alphabet.size + c);
      }
      row[c] = targets[group];
    }
    return row;
  }

  /** The group of each class. */
  private int[] group(int[] configurations) {
    int[] groupOf = new int[alphabet.size];
    groups = 0;
    newGroup(ROOT, 0);
    for (int configuration : configurations) {
      int state = OrderedNfaStates.state(configuration);
      boolean reads = nfa.kinds[state] == Nfa.Kind.READ;
      if (reads || assumptions.watched.get(state)) {
        int firstNewGroup = groups;
        for (int c : reads ? classes(nfa.other[state]) : watchedClasses(state)) {
          int group = groupOf[c];
          groupOf[c] =
              children[group] >= firstNewGroup ? children[group] : newGroup(group, configuration);
        }
        checkLimits();
      }
    }
    return groupOf;
  }

  private int[] classes(int set) {
    if (classesOf[set] == null) {
      classesOf[set] = alphabet.classesOf(nfa.sets.get(set));
      classesListed += classesOf[set].length;
    }
    groupingWork += classesOf[set].length;
    return classesOf[set];
  }

  /** The classes that a watched state gives up on. */
  private int[] watchedClasses(int state) {
    int[] known = watchedClassesOf.get(state);
    if (known == null) {
      List<IntList> sets = assumptions.watchedSets(state);
      IntStream first =
          sets == null
              ? IntStream.range(0, alphabet.size)
              : sets.stream()
                  .distinct()
                  .flatMapToInt(set -> Arrays.stream(alphabet.classesOf(set)))
                  .distinct();
      known = first.toArray();
      classesListed += known.length;
      watchedClassesOf.put(state, known);
    }
    groupingWork += known.length;
    return known;
  }

  private int newGroup(int parent, int configuration) {
    if (groups == parents.length) {
      parents = Arrays.copyOf(parents, 2 * groups);
      lastConfigurations = Arrays.copyOf(lastConfigurations, 2 * groups);
      children = Arrays.copyOf(children, 2 * groups);
    }
    parents[groups] = parent;
    lastConfigurations[groups] = configuration;
    children[groups] = ROOT;
    children[parent] = groups;
    return groups++;
  }

  private OrderedNfaStates close(int group) {
    IntArrayList reversed = new IntArrayList();
    for (int at = group; at != ROOT; at = parents[at]) {
      reversed.add(lastConfigurations[at]);
    }
    for (int i = reversed.size() - 1; i >= 0; i--) {
      closure.addSuccessor(reversed.getInt(i));
    }
    OrderedNfaStates closed = closure.finish();
    for (int i = 0; closed.isLost && i < reversed.size(); i++) {
      loseTrackOf(reversed.getInt(i));
    }
    return closed;
  }

  private int number(OrderedNfaStates configurations, int origin) {
    Integer known = numbers.putIfAbsent(configurations, states.size());
    if (known == null) {
      states.add(configurations);
      origins.add(origin);
    }
    checkLimits();
    return known == null ? states.size() - 1 : known;
  }

  private void checkLimits() {
    Interrupts.check();
    int total = statesOfEarlierModes + states.size();
    if (total > maxStates
        || !RestartingDfa.fits(total, alphabet.size, maxStates)
        || alphabet.size > MAX_CLASSES
        || classesListed > maxStates * CLASSES_LISTED
        || closure.work > maxStates * CONFIGURATIONS
        || groupingWork > maxStates * GROUPING_WORK
        || groups > maxStates * GROUPS) {
      throw new AutomatonTooLarge(
          mostVariedRule(),
          "needs too many lexer states; use smaller counts, or make each repeat stop before what"
              + " follows it");
    }
  }

  /**
   * The rule to blame for too many states: the one whose own configurations occur in the most
   * different combinations. A combination is known by its hash.
   */
  private int mostVariedRule() {
    Set<Long> forms = new HashSet<>();
    int[] counts = new int[rules.size()];
    int most = 0;
    for (int state = 0; state < states.size(); state++) {
      int[] configurations = states.get(state).configurations;
      long form = 0;
      for (int i = 0; i < configurations.length && forms.size() < 2 * maxStates; i++) {
        int rule = nfa.rules[OrderedNfaStates.state(configurations[i])];
        form = form * 0x9E3779B97F4A7C15L + configurations[i] + 1;
        if (i + 1 == configurations.length
            || nfa.rules[OrderedNfaStates.state(configurations[i + 1])] != rule) {
          most = forms.add(form) && ++counts[rule] > counts[most] ? rule : most;
          form = 0;
        }
      }
    }
    return most;
  }
}
