package dev.thicket;

import static java.util.stream.Collectors.joining;

/** Everything that a caller can see of a parse, as one text. */
final class Outcomes {
  private Outcomes() {}

  /** The tree, and the first of the forest with its count; or the error. */
  static String of(Grammar grammar, String input) {
    try {
      Tree tree = grammar.parse(input);
      Forest forest = grammar.forest(input);
      return String.join(
          " ",
          "" + grammar.recognizes(input),
          describe(tree),
          describe(forest.trees().findFirst().orElseThrow()),
          forest.count().toString());
    } catch (ParseException e) {
      return grammar.recognizes(input) + " " + e.found().start() + " " + e.expected();
    }
  }

  private static String describe(Tree tree) {
    return tree.field().map(field -> field + "=").orElse("")
        + tree.name()
        + "@"
        + tree.start()
        + tree.children().stream().map(Outcomes::describe).collect(joining(" ", "(", ")"));
  }
}
