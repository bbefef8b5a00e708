package dev.thicket;

import dev.thicket.internal.engine.Parses;
import dev.thicket.internal.result.forest.PackedForest;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The trees of an input in forms that its engine would not choose, to compare with its own. */
final class ForestForms {
  private ForestForms() {}

  /** Answers every question from the whole packed forest. */
  static Forest packed(Forest forest) {
    return of(forest, false);
  }

  /** Answers from tables of spans, however little ambiguity there is. */
  static Forest spans(Forest forest) {
    return of(forest, true);
  }

  private static Forest of(Forest forest, boolean isDense) {
    Parses parses =
        new Parses() {
          @Override
          public Optional<BigInteger> quickCount() {
            return Optional.empty();
          }

          @Override
          public boolean isDense() {
            return isDense;
          }

          @Override
          public PackedForest pack() {
            return forest.trees.whole().forest();
          }
        };
    return new Forest(parses, forest.weighting.grammar(), forest.trees.input());
  }

  /** All that a tree shows: alternatives, types, fields and places. */
  static String dump(Tree tree) {
    String head = tree.field().map(field -> field + "=").orElse("") + tree.name();
    if (tree.isToken()) {
      return head + "@" + tree.start();
    }
    return tree.children().stream()
        .map(ForestForms::dump)
        .collect(Collectors.joining(" ", head + tree.alternative().index() + "(", ")"));
  }

  static List<String> dump(List<Tree> trees) {
    return trees.stream().map(ForestForms::dump).toList();
  }
}
