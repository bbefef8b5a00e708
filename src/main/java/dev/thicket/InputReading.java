package dev.thicket;

import dev.thicket.internal.compile.Compilation;

/** An input under a grammar, with the three questions that every kind of input can be asked. */
interface InputReading {
  static InputReading of(Compilation compiled, Input input) {
    if (input.isTagged) {
      return new TaggedInput(compiled, input);
    }
    return input.tokens == null && compiled.lexer().isExhaustive()
        ? new ExhaustiveInput(compiled, input)
        : new PlainInput(compiled, input);
  }

  boolean isSentence();

  /**
   * The preferred tree.
   *
   * @throws ParseException if there is none
   */
  Tree parse();

  /**
   * Every tree.
   *
   * @throws ParseException if there is none
   */
  Forest forest();
}
