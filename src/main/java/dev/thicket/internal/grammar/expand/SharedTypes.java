package dev.thicket.internal.grammar.expand;

import dev.thicket.internal.grammar.model.Layout;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.grammar.model.LexingPolicy;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.grammar.model.Production;
import dev.thicket.internal.grammar.model.Resolution;
import dev.thicket.internal.grammar.model.Step;
import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenType;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets contextual lexing give one token for <i>twins</i>: tokens of a mode that have the same
 * pattern, the same commands and the same part in a layout.
 *
 * <p>Twins get a {@linkplain LexingPolicy#shared shared type}, whose rule comes just before the
 * first of theirs. Each step that reads a twin gets a copy that reads the shared type and shows it
 * as that twin. So each twin that fits is a reading, and no engine knows of any of this.
 */
public final class SharedTypes {
  private final Lexicon plain;
  private final Map<Integer, IntSet> reserved;
  private final List<TokenType> types;
  private final Map<IntList, Integer> typesByTwins = new LinkedHashMap<>();

  private SharedTypes(Lexicon plain) {
    this.plain = plain;
    reserved = plain.settings().policy().reservedWords(plain.types());
    types = new ArrayList<>(plain.types());
  }

  /** A lexicon with the shared types of its twins, which come after its own types. */
  public static Lexicon addTo(Lexicon plain) {
    return new SharedTypes(plain).lexicon();
  }

  /** A model of the plain lexicon, made to read the shared types of another too. */
  public static Model addTo(Model model, Lexicon lexicon) {
    Map<Integer, IntList> sharedOf = new HashMap<>();
    lexicon
        .settings()
        .policy()
        .shared()
        .forEach(
            (shared, twins) -> {
              for (int twin : twins) {
                sharedOf.computeIfAbsent(twin, key -> new IntArrayList()).add(shared.intValue());
              }
            });
    List<Production> productions = new ArrayList<>();
    for (Production plain : model.productions()) {
      List<List<Step>> states = plain.states().stream().map(s -> withCopies(s, sharedOf)).toList();
      productions.add(
          new Production(plain.alternative(), plain.display(), plain.joinedType(), states));
    }
    return new Model(lexicon, model.nonterminals(), productions, model.fields(), model.limits());
  }

  /** Gives each shared type the precedence of the first of its twins that has one. */
  public static Resolution addTo(Resolution plain, Lexicon lexicon) {
    Map<Integer, Resolution.Level> levels = new HashMap<>(plain.tokens());
    lexicon
        .settings()
        .policy()
        .shared()
        .forEach(
            (shared, twins) ->
                twins.forEach(t -> levels.computeIfAbsent(shared, s -> plain.tokens().get(t))));
    return new Resolution(
        levels, plain.rules(), plain.keepsConflicts(), plain.shiftReduce(), plain.reduceReduce());
  }

  private static List<Step> withCopies(List<Step> steps, Map<Integer, IntList> sharedOf) {
    List<Step> all = new ArrayList<>();
    for (Step step : steps) {
      all.add(step);
      if (step.kind() == Step.Kind.SHIFT) {
        for (int shared : sharedOf.getOrDefault(step.symbol(), IntList.of())) {
          all.add(step.renumbered(shared, step.target()));
        }
      }
    }
    return all;
  }

  private Lexicon lexicon() {
    Map<List<Object>, IntList> groups = new LinkedHashMap<>();
    for (int index = 0; index < plain.rules().size(); index++) {
      TokenRule rule = plain.rules().get(index);
      for (int mode : mayHaveTwins(rule) ? rule.modes() : IntList.of()) {
        List<Object> key = List.of(mode, rule.pattern(), rule.modeChanges(), roles(rule.type()));
        groups.computeIfAbsent(key, absent -> new IntArrayList()).add(index);
      }
    }
    Map<Integer, List<TokenRule>> addedBefore = new HashMap<>();
    groups.forEach(
        (key, group) ->
            addedBefore
                .computeIfAbsent(group.getInt(0), first -> new ArrayList<>())
                .addAll(sharedRules((Integer) key.get(0), group)));
    if (typesByTwins.isEmpty()) {
      return plain;
    }
    List<TokenRule> rules = new ArrayList<>();
    for (int index = 0; index < plain.rules().size(); index++) {
      rules.addAll(addedBefore.getOrDefault(index, List.of()));
      rules.add(plain.rules().get(index));
    }
    return plain
        .withTypes(List.copyOf(types))
        .withRules(List.copyOf(rules), layout())
        .withSettings(plain.settings().withPolicy(policy()));
  }

  private boolean mayHaveTwins(TokenRule rule) {
    return rule.type() >= 0
        && !rule.skipped()
        && types.get(rule.type()).pieces().isEmpty()
        && types.get(rule.type()).standsFor() == TokenType.NONE;
  }

  private List<Boolean> roles(int type) {
    Layout layout = plain.layout();
    return layout == null
        ? List.of()
        : List.of(
            layout.lastInLine().contains(type),
            layout.openers().contains(type),
            layout.closers().contains(type),
            layout.continuation() == type);
  }

  /**
   * The rules for the twins among some rules: for all of them, and then for those that are left
   * where a word is reserved from the others. The first that a text is not reserved from wins.
   */
  private List<TokenRule> sharedRules(int mode, IntList group) {
    IntSet twins = new IntLinkedOpenHashSet();
    group.forEach(index -> twins.add(plain.rules().get(index).type()));
    Set<IntList> subsets = new LinkedHashSet<>();
    subsets.add(new IntArrayList(twins));
    for (int word : reservedFrom(new IntArrayList(twins))) {
      subsets.add(
          IntArrayList.toList(
              twins.intStream().filter(t -> !reservedFrom(IntList.of(t)).contains(word))));
    }
    TokenRule first = plain.rules().get(group.getInt(0));
    return subsets.stream()
        .filter(subset -> subset.size() > 1)
        .sorted(Comparator.comparingInt((IntList subset) -> -subset.size()))
        .map(
            subset ->
                new TokenRule(
                    first.pattern(),
                    typeOf(subset),
                    false,
                    IntList.of(mode),
                    first.modeChanges(),
                    first.span()))
        .toList();
  }

  private IntSet reservedFrom(IntList twins) {
    IntSet words = new IntLinkedOpenHashSet();
    twins.forEach(twin -> words.addAll(reserved.getOrDefault(twin, IntSet.of())));
    return words;
  }

  /** A shared type goes by the name of its first twin. */
  private int typeOf(IntList twins) {
    Integer known = typesByTwins.putIfAbsent(twins, types.size());
    if (known != null) {
      return known;
    }
    types.add(types.get(twins.getInt(0)));
    return types.size() - 1;
  }

  private LexingPolicy policy() {
    LexingPolicy declared = plain.settings().policy();
    Map<Integer, IntSet> allReserved = new HashMap<>(declared.reserved());
    Map<Integer, IntList> shared = new LinkedHashMap<>();
    typesByTwins.forEach(
        (twins, type) -> {
          shared.put(type, twins);
          allReserved.put(type, reservedFrom(twins));
        });
    return new LexingPolicy(declared.kind(), allReserved, shared);
  }

  private @Nullable Layout layout() {
    Layout layout = plain.layout();
    return layout == null
        ? null
        : new Layout(
            layout.newline(),
            withShared(layout.lastInLine()),
            layout.indent(),
            layout.dedent(),
            withShared(layout.openers()),
            withShared(layout.closers()),
            layout.continuation());
  }

  private IntSet withShared(IntSet role) {
    IntSet all = new IntOpenHashSet(role);
    typesByTwins.forEach(
        (twins, type) -> {
          if (role.contains(twins.getInt(0))) {
            all.add(type.intValue());
          }
        });
    return all;
  }
}
