package dev.thicket.oracle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The preferred tree, by its definition: top-down and from left to right, make the first choice
 * that still leads to a tree. If that comes back to the same question, it would go on for ever, and
 * every tree has a better one.
 */
final class FirstTree {
  /** How to take a remainder from an offset to any of the allowed ends. */
  private record Question(Remainder remainder, int offset, BitSet ends) {}

  private final List<List<Remainder>> rules;
  private final SpanTable spans;
  private final Set<Question> open = new HashSet<>();

  FirstTree(List<List<Remainder>> rules, SpanTable spans) {
    this.rules = rules;
    this.spans = spans;
  }

  /** The first tree of a rule from an offset to one of the ends; there must be some such tree. */
  Optional<ReferenceTree> tree(int rule, int offset, BitSet ends) {
    int index = 0;
    while (!spans.ends(rules.get(rule).get(index), offset).intersects(ends)) {
      index++;
    }
    List<ReferenceTree> children = new ArrayList<>();
    return addChildren(new Question(rules.get(rule).get(index), offset, ends), children)
        ? Optional.of(new ReferenceTree(SampleGrammar.ruleName(rule), index, children))
        : Optional.empty();
  }

  private boolean addChildren(Question question, List<ReferenceTree> children) {
    if (!open.add(question)) {
      return false;
    }
    Remainder.Move move =
        question.remainder().moves().stream()
            .filter(
                candidate ->
                    candidate.ends()
                        ? question.ends().get(question.offset())
                        : !childEnds(question, candidate).isEmpty())
            .findFirst()
            .orElseThrow();
    boolean finished = move.ends() || addChildren(question, move, children);
    open.remove(question);
    return finished;
  }

  private boolean addChildren(
      Question question, Remainder.Move move, List<ReferenceTree> children) {
    Optional<ReferenceTree> child =
        move.leaf() instanceof Term.Call call
            ? tree(call.rule(), question.offset(), childEnds(question, move))
            : Optional.of(ReferenceTree.token(move.leaf().symbol()));
    if (child.isEmpty()) {
      return false;
    }
    children.add(child.get());
    int offset = question.offset() + child.get().text().length();
    return addChildren(new Question(move.next(), offset, question.ends()), children);
  }

  private BitSet childEnds(Question question, Remainder.Move move) {
    BitSet ends = new BitSet();
    for (int end : spans.ends(move.leaf(), question.offset())) {
      ends.set(end, spans.ends(move.next(), end).intersects(question.ends()));
    }
    return ends;
  }
}
