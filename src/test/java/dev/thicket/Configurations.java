package dev.thicket;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One grammar compiled in every way that it can be run. They must all give the same results. */
final class Configurations {
  private record Configuration(String name, Options options) {}

  private static final Options RELATIONAL = Options.defaults().engine(Engine.RELATIONAL);

  /** The one list that every test of meaning goes through. */
  private static final List<Configuration> ALL =
      List.of(
          new Configuration("relational", RELATIONAL),
          new Configuration("relational without a memo", RELATIONAL.memoLimit(0)),
          new Configuration("relational with an evicting memo", RELATIONAL.memoLimit(4096)));

  private final String text;
  private final Map<String, Grammar> grammars = new LinkedHashMap<>();

  Configurations(String text) {
    this.text = text;
    for (Configuration configuration : ALL) {
      grammars.put(configuration.name(), Grammar.compile(text, configuration.options()));
    }
  }

  /** The one with which the others are compared where there is no oracle. */
  Grammar first() {
    return grammars.values().iterator().next();
  }

  /** Runs assertions about an input on each, and says where they fail. */
  void check(String input, Consumer<Grammar> assertions) {
    grammars.forEach(
        (name, grammar) -> {
          try {
            assertions.accept(grammar);
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(name + ", on \"" + input + "\" with " + text + "\n" + e, e);
          }
        });
  }
}
