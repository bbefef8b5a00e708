package dev.thicket.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Counts and lists the trees of one input. All the remainders that the children so far can leave
 * are followed together, so that a sequence of children is met once however many ways it matches.
 */
final class AllTrees {
  /** The sequences of children that take any of the remainders from one offset to another. */
  private record Tails(Set<Remainder> remainders, int from, int to) {}

  /** A first child, which ends where the rest begins. */
  private record Split(Term.Leaf first, Tails rest) {}

  private final List<List<Remainder>> rules;
  private final SpanTable spans;
  private final int length;

  /** Empty for what is being counted: to meet that again is to find a cycle. */
  private final Map<Tails, Optional<BigInteger>> counts = new HashMap<>();

  private boolean cyclic;

  AllTrees(List<List<Remainder>> rules, SpanTable spans, int length) {
    this.rules = rules;
    this.spans = spans;
    this.length = length;
  }

  /** Empty if there are infinitely many. */
  Optional<BigInteger> count() {
    BigInteger count = count(0, 0, length);
    return cyclic ? Optional.empty() : Optional.of(count);
  }

  private BigInteger count(int rule, int from, int to) {
    return rules.get(rule).stream()
        .map(body -> count(new Tails(Set.of(body), from, to)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private BigInteger count(Tails tails) {
    Optional<BigInteger> known = counts.putIfAbsent(tails, Optional.empty());
    if (known != null) {
      cyclic |= known.isEmpty();
      return known.orElse(BigInteger.ZERO);
    }
    BigInteger sum = canBeEmpty(tails) ? BigInteger.ONE : BigInteger.ZERO;
    for (Split split : splits(tails)) {
      BigInteger first =
          split.first() instanceof Term.Call call
              ? count(call.rule(), tails.from(), split.rest().from())
              : BigInteger.ONE;
      sum = sum.add(first.multiply(count(split.rest())));
    }
    counts.put(tails, Optional.of(sum));
    return sum;
  }

  /** The trees, which must be finitely many. */
  List<ReferenceTree> list() {
    return list(0, 0, length);
  }

  private List<ReferenceTree> list(int rule, int from, int to) {
    List<ReferenceTree> trees = new ArrayList<>();
    for (int index = 0; index < rules.get(rule).size(); index++) {
      for (var children : list(new Tails(Set.of(rules.get(rule).get(index)), from, to))) {
        trees.add(new ReferenceTree(SampleGrammar.ruleName(rule), index, children));
      }
    }
    return trees;
  }

  private List<List<ReferenceTree>> list(Tails tails) {
    List<List<ReferenceTree>> sequences = new ArrayList<>();
    if (canBeEmpty(tails)) {
      sequences.add(List.of());
    }
    for (Split split : splits(tails)) {
      List<ReferenceTree> firsts =
          split.first() instanceof Term.Call call
              ? list(call.rule(), tails.from(), split.rest().from())
              : List.of(ReferenceTree.token(split.first().symbol()));
      for (List<ReferenceTree> rest : list(split.rest())) {
        firsts.forEach(first -> sequences.add(Lists.prepend(first, rest)));
      }
    }
    return sequences;
  }

  private static boolean canBeEmpty(Tails tails) {
    return tails.from() == tails.to()
        && tails.remainders().stream()
            .anyMatch(remainder -> remainder.moves().stream().anyMatch(Remainder.Move::ends));
  }

  /** Only the splits that are on some tree, so that every cycle met is a real one. */
  private List<Split> splits(Tails tails) {
    Map<Term.Leaf, Set<Remainder>> derivatives = new LinkedHashMap<>();
    for (Remainder remainder : tails.remainders()) {
      for (Remainder.Move move : remainder.moves()) {
        if (!move.ends()) {
          Term.Leaf child =
              move.leaf() instanceof Term.Call call
                  ? new Term.Call(call.rule(), List.of())
                  : move.leaf();
          derivatives.computeIfAbsent(child, key -> new HashSet<>()).add(move.next());
        }
      }
    }
    List<Split> splits = new ArrayList<>();
    derivatives.forEach(
        (child, remainders) -> {
          for (int middle : spans.ends(child, tails.from())) {
            if (remainders.stream().anyMatch(rest -> spans.ends(rest, middle).get(tails.to()))) {
              splits.add(new Split(child, new Tails(remainders, middle, tails.to())));
            }
          }
        });
    return splits;
  }
}
