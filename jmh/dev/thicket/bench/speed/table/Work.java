package dev.thicket.bench.speed.table;

import dev.thicket.Cursor;
import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Options;
import dev.thicket.Tree;
import java.util.function.Function;

/** What a grammar is asked to do with a text. Each throws if the text is rejected. */
enum Work {
  RECOGNIZE("recognize"),
  TREE("tree"),
  VISIT("tree and visit"),
  COUNT("count");

  private final String title;

  Work(String title) {
    this.title = title;
  }

  /** The Java grammar with the relational engine forced, and an empty memo. */
  static Grammar relationalJava() {
    return Grammar.bundled("java", Options.defaults().engine(Engine.RELATIONAL));
  }

  Function<Input, Object> by(Grammar grammar) {
    return switch (this) {
      case RECOGNIZE -> input -> recognize(grammar, input);
      case TREE -> grammar::parse;
      case VISIT -> input -> visit(grammar.parse(input));
      case COUNT -> input -> grammar.forest(input).count();
    };
  }

  private static boolean recognize(Grammar grammar, Input input) {
    if (!grammar.recognizes(input)) {
      throw new IllegalStateException("the grammar rejects " + input.name());
    }
    return true;
  }

  /** Reads the kind and the position of every node, tokens included. */
  static long visit(Tree tree) {
    long sum = 0;
    for (Cursor cursor = tree.cursor(); cursor.next(); ) {
      sum += (long) cursor.name().length() + cursor.start();
    }
    return sum;
  }

  @Override
  public String toString() {
    return title;
  }
}
