package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * What a backtracking match of a body has yet to match: a stack of terms. The remainders of one
 * body are made once each, and compared by identity.
 */
public final class Remainder {
  /** Matching one more child, or ending if {@code leaf} is null. */
  record Move(Term.Leaf leaf, Remainder next) {
    boolean ends() {
      return leaf == null;
    }
  }

  /** Stands on a stack after the body of a loop until that has matched a child. */
  private static final Term STILL_EMPTY = new Term.Choice(List.of());

  private final List<Term> stack;
  private final Map<List<Term>, Remainder> family;
  private List<Move> moves;

  private Remainder(List<Term> stack, Map<List<Term>, Remainder> family) {
    this.stack = stack;
    this.family = family;
  }

  /** The whole of a body. */
  public static Remainder of(Term body) {
    return new Remainder(List.of(body), new HashMap<>());
  }

  /**
   * The leaves by which backtracking first matches a sequence of children.
   *
   * @param matches whether a leaf matches the child at an index
   */
  public Optional<List<Term.Leaf>> firstMatch(
      int children, BiPredicate<Term.Leaf, Integer> matches) {
    return firstMatch(0, children, matches);
  }

  private Optional<List<Term.Leaf>> firstMatch(
      int index, int children, BiPredicate<Term.Leaf, Integer> matches) {
    for (Move move : moves()) {
      if (move.ends() && index == children) {
        return Optional.of(List.of());
      }
      if (!move.ends() && index < children && matches.test(move.leaf(), index)) {
        var rest = move.next().firstMatch(index + 1, children, matches);
        if (rest.isPresent()) {
          return Optional.of(Lists.prepend(move.leaf(), rest.get()));
        }
      }
    }
    return Optional.empty();
  }

  /** The moves in the order that backtracking tries them. */
  List<Move> moves() {
    if (moves == null) {
      List<Move> found = new ArrayList<>();
      explore(stack, found);
      moves = found.stream().distinct().toList();
    }
    return moves;
  }

  private void explore(List<Term> terms, List<Move> found) {
    if (terms.isEmpty()) {
      found.add(new Move(null, null));
      return;
    }
    Term top = terms.get(0);
    List<Term> rest = terms.subList(1, terms.size());
    if (top instanceof Term.Leaf leaf) {
      List<Term> next = rest.stream().filter(term -> !term.equals(STILL_EMPTY)).toList();
      found.add(new Move(leaf, family.computeIfAbsent(next, key -> new Remainder(key, family))));
    } else if (top instanceof Term.Sequence sequence) {
      List<Term> parts = new ArrayList<>(sequence.parts());
      parts.addAll(rest);
      explore(parts, found);
    } else if (top instanceof Term.Choice choice) {
      choice.branches().forEach(branch -> explore(Lists.prepend(branch, rest), found));
    } else if (top instanceof Term.Repeat repeat && repeat.operator() == '+') {
      Term star = new Term.Repeat(repeat.body(), '*', repeat.greedy());
      explore(Lists.prepend(repeat.body(), Lists.prepend(star, rest)), found);
    } else if (top instanceof Term.Repeat repeat) {
      List<Term> after = repeat.operator() == '*' ? Lists.prepend(STILL_EMPTY, terms) : rest;
      List<Term> more = Lists.prepend(repeat.body(), after);
      explore(repeat.greedy() ? more : rest, found);
      explore(repeat.greedy() ? rest : more, found);
    }
  }
}
