package dev.thicket.internal.result.schema;

import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.base.util.Lazy;
import dev.thicket.internal.grammar.model.CharacterTokens;
import dev.thicket.internal.grammar.model.Model;
import dev.thicket.internal.lexer.automata.CharacterTypes;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** What the trees of a model can look like. It is safe to share between threads. */
public final class TreeSchema {
  private final Model model;
  private final NodeKinds kinds;
  private final Lazy<ChildAnalysis> analysis;
  private final Lazy<CharacterTypes> characterTypes;
  private final Map<Integer, Slots> slots = new ConcurrentHashMap<>();
  private final Map<String, BitSet> named = new ConcurrentHashMap<>();

  public TreeSchema(Model model) {
    this.model = model;
    NodeKinds numbered = new NodeKinds(model);
    kinds = numbered;
    characterTypes = new Lazy<>(() -> new CharacterTypes(model.lexicon()));
    analysis = new Lazy<>(() -> new ChildAnalysis(model, numbered, new BitSet()));
  }

  public Model model() {
    return model;
  }

  public NodeKinds kinds() {
    return kinds;
  }

  /** Whether the tokens are characters, so that a leaf of a tree is a run of them. */
  public boolean isCharacterLevel() {
    return CharacterTokens.isCharacterLevel(model.lexicon());
  }

  /** The types of the characters in those leaves. */
  public CharacterTypes characterTypes() {
    return characterTypes.get();
  }

  /** The kinds that a root can have. */
  public BitSet roots() {
    return leftBy(Model.START);
  }

  /** The kinds of the children that a nonterminal can leave in its parent. */
  public BitSet leftBy(int nonterminal) {
    return analysis.get().yieldOf(nonterminal).kinds();
  }

  /** The kinds of the children that a rule can leave in its parent; none if there is no rule. */
  public BitSet leftBy(String rule) {
    BitSet found = new BitSet();
    nonterminals(rule).forEach(nonterminal -> found.or(leftBy(nonterminal)));
    return found;
  }

  /** The kinds of the one child that a rule leaves in its parent; none if it can leave more. */
  public BitSet standsFor(String rule) {
    return nonterminals(rule).allMatch(analysis.get()::isSingle) ? leftBy(rule) : new BitSet();
  }

  /** The copies of a rule. */
  private IntStream nonterminals(String rule) {
    return IntStream.range(0, model.nonterminals().size())
        .filter(nonterminal -> model.nonterminals().get(nonterminal).name().equals(rule));
  }

  /** The children of a kind that is not a token. */
  public Slots slots(int kind) {
    return slots.computeIfAbsent(kind, key -> Slots.of(tally(analysis.get(), key), kinds.tokens()));
  }

  /**
   * Whether a kind belongs to a rule that is only a list: by a repetition, as {@code '(' item* %sep
   * ',' ')'} is, or by recursion, as {@code items : item | items ',' item} is.
   */
  public boolean isList(int kind) {
    if (kinds.isToken(kind)) {
      return false;
    }
    boolean hasSeveral = false;
    for (int other : kinds.called(kinds.name(kind)).stream().toArray()) {
      if (!kinds.isToken(other) && kinds.name(other).equals(kinds.name(kind))) {
        Slots children = slots(other);
        if (kinds.label(other) != null || !children.isBare()) {
          return false;
        }
        List<Slot> content = children.list().stream().filter(slot -> !slot.isFixed()).toList();
        boolean recurses = content.size() == 2 && children.content().kinds().get(other);
        hasSeveral |= children.content().repeats() && (content.size() == 1 || recurses);
      }
    }
    return hasSeveral;
  }

  /** The kinds whose nodes can have more than one child that is of one of some kinds. */
  public BitSet withSeveralOf(BitSet children) {
    ChildAnalysis counting = new ChildAnalysis(model, kinds, children);
    BitSet found = new BitSet();
    for (int kind = 0; kind < kinds.count(); kind++) {
      found.set(
          kind, !kinds.isToken(kind) && tally(counting, kind).get(ChildTally.MARKED).repeats());
    }
    return found;
  }

  private ChildTally tally(ChildAnalysis from, int kind) {
    ChildSequences children = ChildSequences.IMPOSSIBLE;
    for (int production = 0; production < model.productions().size(); production++) {
      if (kinds.ofProduction(production) == kind) {
        children = children.or(from.childrenOf(production));
      }
    }
    return Objects.requireNonNullElse(children.tally(), ChildTally.NOTHING);
  }

  /**
   * The kinds that a caller means by a rule, a label or a token type. A rule that never has a node,
   * because it only chooses among others, means the kinds that it chooses among.
   *
   * @throws IllegalArgumentException if no node can have the name
   */
  public BitSet named(String name) {
    return named.computeIfAbsent(name, this::resolve);
  }

  private BitSet resolve(String name) {
    BitSet found = kinds.called(name);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(unknown(name));
    } else if (found.stream().noneMatch(kinds::isShown)) {
      if (standsFor(name).isEmpty()) {
        throw new IllegalArgumentException(hidden(name));
      }
      found.or(standsFor(name));
    }
    return found;
  }

  /** The message for a name that the grammar lacks. */
  public String unknown(String name) {
    return "the grammar's trees have no rule, label or token '%s'%s"
        .formatted(name, Suggestions.didYouMean(name, kinds.names()));
  }

  /** The message for a rule that never has a node. */
  public static String hidden(String name) {
    return "'" + name + "' never has a node, since trees show its children in its place";
  }

  /** Throws {@code IllegalArgumentException} unless some node can have a field. */
  public void checkField(String field) {
    if (!model.fields().contains(field)) {
      throw new IllegalArgumentException(
          "the grammar's trees have no field '%s'%s"
              .formatted(field, Suggestions.didYouMean(field, model.fields())));
    }
  }
}
