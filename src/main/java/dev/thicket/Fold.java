package dev.thicket;

import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Suggestions;
import dev.thicket.internal.result.schema.FoldCheck;
import dev.thicket.internal.result.tree.FlatTree;
import dev.thicket.internal.result.tree.Walker;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes a value for each node from the values of its children. A fold is immutable: {@link #on}
 * and {@link #otherwise} return a changed copy.
 *
 * <pre>{@code
 * Fold<Integer> value = Fold.<Integer>of()
 *     .on("add", node -> node.get("left") + node.get("right"))
 *     .on("number", node -> Integer.parseInt(node.text()));
 * int three = grammar.parse("1 + 2").fold(value);
 * }</pre>
 *
 * <p>A rule's node takes the action for its alternative's label, or else the one for its rule, or
 * else {@link #otherwise}. With none of these, it passes on the value of its one child that has a
 * value, and has none if no child has. A token has a value only if there is an action for its type.
 *
 * @param <T> the type of the values
 */
@SuppressWarnings("exports")
public final class Fold<T extends @Nullable Object> {
  private final Map<String, Function<Node<T>, T>> actions;
  private final @Nullable Function<Node<T>, T> otherwise;

  private Fold(
      Map<String, Function<Node<T>, T>> actions, @Nullable Function<Node<T>, T> otherwise) {
    this.actions = actions;
    this.otherwise = otherwise;
  }

  /** The fold with no actions. */
  public static <T extends @Nullable Object> Fold<T> of() {
    return new Fold<>(Map.of(), null);
  }

  /** Sets the action for a label, a rule or a token type. */
  public Fold<T> on(String name, Function<Node<T>, T> action) {
    Map<String, Function<Node<T>, T>> more = new HashMap<>(actions);
    more.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(action, "action"));
    return new Fold<>(more, otherwise);
  }

  /** Sets the action for every node of a rule that has no action for its label or its rule. */
  public Fold<T> otherwise(Function<Node<T>, T> action) {
    return new Fold<>(actions, Objects.requireNonNull(action, "action"));
  }

  /**
   * Checks this fold against a grammar, before any input, and returns it. These are mismatches:
   *
   * <ul>
   *   <li>An action for a name that no node can have.
   *   <li>A label with no action, unless its alternative only wraps one child, as {@code '(' expr
   *       ')'} does.
   *   <li>A rule with no action, if several of its children can have values.
   * </ul>
   *
   * <p>A fold with an {@link #otherwise} can have only the first.
   *
   * @throws GrammarException with every mismatch, each at its place in the grammar
   */
  public Fold<T> checkedAgainst(Grammar grammar) {
    GrammarView view = new GrammarView(grammar);
    FoldCheck check = new FoldCheck(view.schema, actions.keySet());
    Problems problems = new Problems();
    check.reportStrayActions(view.place(), problems);
    if (otherwise == null) {
      check.reportMissingActions(problems);
    }
    GrammarView.failOnMismatches(problems);
    return this;
  }

  T apply(Tree top) {
    FlatTree flat = top.flat;
    Walker walker = new Walker(flat, top.node);
    List<T> values = new ArrayList<>();
    IntArrayList owners = new IntArrayList(); // The node of each value.
    IntArrayList marks = new IntArrayList(); // Where the values of each open node's children begin.
    while (true) {
      do {
        marks.add(values.size());
      } while (walker.firstChild());
      reduce(flat, walker.node(), marks.popInt(), values, owners);
      while (!walker.nextSibling()) {
        if (!walker.parent()) {
          if (values.isEmpty()) {
            throw missingAction(top, "no node under it has a value");
          }
          return values.get(0);
        }
        reduce(flat, walker.node(), marks.popInt(), values, owners);
      }
    }
  }

  /** Replaces the values of a node's children, from {@code mark} on, with its own. */
  private void reduce(FlatTree flat, int node, int mark, List<T> values, IntArrayList owners) {
    String label = flat.label(node);
    Function<Node<T>, T> action = label == null ? null : actions.get(label);
    if (action == null) {
      action = actions.getOrDefault(flat.name(node), flat.isToken(node) ? null : otherwise);
    }
    int count = values.size() - mark;
    if (action != null) {
      List<T> children = values.subList(mark, values.size());
      int[] childNodes = new int[count];
      owners.getElements(mark, childNodes, 0, count);
      T value =
          action.apply(new Node<>(new Tree(flat, node), new ArrayList<>(children), childNodes));
      children.clear();
      values.add(value);
    } else if (count > 1) {
      throw missingAction(new Tree(flat, node), count + " of its children have values");
    } else if (count == 0) {
      return;
    }
    owners.size(mark);
    owners.add(node);
  }

  private IllegalStateException missingAction(Tree tree, String reason) {
    String name = tree.label().orElse(tree.name());
    return new IllegalStateException(
        "%s: the fold has no action for '%s', and %s%s"
            .formatted(tree.place(), name, reason, Suggestions.didYouMean(name, actions.keySet())));
  }

  /**
   * A node, with the values of those children that have one.
   *
   * @param <T> the type of the values
   */
  public static final class Node<T extends @Nullable Object> {
    private final Tree tree;
    private final List<T> values;
    private final int[] owners;

    private Node(Tree tree, List<T> values, int[] owners) {
      this.tree = tree;
      this.values = values;
      this.owners = owners;
    }

    /** The node itself. */
    public Tree tree() {
      return tree;
    }

    /** The node's text. */
    public String text() {
      return tree.text();
    }

    /** The children's values, in order. */
    public List<T> values() {
      return Collections.unmodifiableList(values);
    }

    /** The values of the children that have the given field, in order; perhaps none. */
    public List<T> values(String field) {
      List<T> found = new ArrayList<>();
      for (int i = 0; i < owners.length; i++) {
        if (field.equals(tree.flat.field(owners[i]))) {
          found.add(values.get(i));
        }
      }
      return Collections.unmodifiableList(found);
    }

    /** The value at an index of {@link #values()}. */
    public T get(int index) {
      return values.get(index);
    }

    /**
     * The value of the first child that has the given field.
     *
     * @throws NoSuchElementException if there is none
     */
    public T get(String field) {
      List<T> found = values(field);
      if (found.isEmpty()) {
        Tree child = tree.child(field);
        throw new NoSuchElementException(
            "%s: the field '%s' has no value, as the fold has no action for '%s'"
                .formatted(child.place(), field, child.label().orElse(child.name())));
      }
      return found.get(0);
    }
  }
}
