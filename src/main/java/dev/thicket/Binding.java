package dev.thicket;

import dev.thicket.internal.reader.antlr.CodeBindings;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What the caller gave for a piece of an ANTLR grammar's code, kept as given for serialization. */
sealed interface Binding {
  String code();

  /** What the code is bound to: a Boolean or a callback. */
  Object meaning();

  CodeBindings addTo(CodeBindings others);

  /** The code in its braces. Of two bindings with one key, the later holds. */
  default String key() {
    return CodeBindings.key(code(), !(this instanceof Action));
  }

  record Constant(String code, Boolean meaning) implements Binding {
    @Override
    public CodeBindings addTo(CodeBindings others) {
      return others.withConstant(code, meaning);
    }
  }

  record Test(String code, Predicate<LexerContext> meaning) implements Binding {
    @Override
    public CodeBindings addTo(CodeBindings others) {
      return others.withTest(code, match -> meaning.test(new LexerContext(match)));
    }
  }

  record ParserTest(String code, Predicate<ParserContext> meaning) implements Binding {
    @Override
    public CodeBindings addTo(CodeBindings others) {
      return others.withParserTest(code, window -> meaning.test(new ParserContext(window)));
    }
  }

  record Action(String code, Consumer<LexerContext> meaning) implements Binding {
    @Override
    public CodeBindings addTo(CodeBindings others) {
      return others.withAction(code, match -> meaning.accept(new LexerContext(match)));
    }
  }
}
