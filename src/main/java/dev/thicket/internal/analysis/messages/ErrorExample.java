package dev.thicket.internal.analysis.messages;

import dev.thicket.internal.analysis.example.CompiledGrammar;
import dev.thicket.internal.analysis.example.Example;
import dev.thicket.internal.analysis.messages.ExampleLines.Unusable;
import dev.thicket.internal.engine.Rejection;
import dev.thicket.internal.engine.strategy.Strategy;
import dev.thicket.internal.grammar.model.Lexicon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * A syntax error, as token types.
 *
 * @param before all that were read
 * @param found the one that was refused
 */
public record ErrorExample(IntList before, int found, IntList expected) {
  /** The error at an index of some types. */
  static ErrorExample at(int[] types, int index, IntList expected) {
    return new ErrorExample(IntArrayList.wrap(types, index), types[index], expected);
  }

  /** The first error in an example. */
  static ErrorExample in(Example example, CompiledGrammar subject) throws Unusable {
    Rejection rejection = rejection(example, subject);
    ErrorExample error = at(example.tokens().types, rejection.token(), rejection.expected());
    if (error.found == Lexicon.INVALID) {
      throw new Unusable("this example has text that is no token before any syntax error");
    }
    return error;
  }

  private static Rejection rejection(Example example, CompiledGrammar subject) throws Unusable {
    try {
      return subject
          .errorIn(example)
          .orElseThrow(() -> new Unusable("the grammar accepts this example"));
    } catch (Strategy.Stuck stuck) {
      throw new Unusable(stuck.problem().message());
    }
  }
}
