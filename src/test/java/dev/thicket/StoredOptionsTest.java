package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.Set;
import org.junit.jupiter.api.Test;

class StoredOptionsTest {
  /** A grammar is stored as text that is already found and decoded. */
  private static final Set<String> NOT_STORED = Set.of("encoding", "libraries");

  private static final Options ALL_CHANGED =
      Options.defaults()
          .start("s")
          .engine(Engine.XLR)
          .tables(Tables.CANONICAL)
          .lookahead(2)
          .memoLimit(5)
          .limit(Limit.NESTING, 7)
          .rejectAmbiguity(true)
          .messages(Input.of("m.errors", "input: x\nmessage: m"))
          .assumePredicates(true)
          .ignoreCase(true)
          .lexing(Lexing.CONTEXTUAL)
          .keep("a", "b-c")
          .onToken(LexerContext::skip)
          .predicate("a", false)
          .predicate("b", lexer -> true)
          .action("b", LexerContext::skip);

  @Test
  void everyOptionIsStored() throws Exception {
    Options back = StoredOptions.fromPairs(StoredOptions.toPairs(ALL_CHANGED));
    for (Field field : Options.Values.class.getDeclaredFields()) {
      if (!NOT_STORED.contains(field.getName())) {
        assertThat(field.get(ALL_CHANGED.values))
            .as("%s, which ALL_CHANGED must set", field.getName())
            .isNotEqualTo(field.get(Options.defaults().values));
        assertThat(field.get(back.values))
            .as("%s, which StoredOptions must store", field.getName())
            .usingRecursiveComparison()
            .isEqualTo(field.get(ALL_CHANGED.values));
      }
    }
  }

  @Test
  void defaultsAndReplacedBindingsAreNotStored() {
    Options options = Options.defaults().predicate("a ()", lexer -> true).predicate("a()", true);
    assertThat(StoredOptions.toPairs(options)).hasToString("{{a()}?=true}");
  }
}
