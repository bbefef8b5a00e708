package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A grammar among threads, and what is left of it afterwards. */
class SharingTest {
  /** The second line takes two tokens of lookahead, so XLR forks. */
  private static final String LISTS =
      """
      s : item* ; item : '(' s ')' | NAME | x '!' '+' | y '!' '-' ;
      x : '?' ; y : '?' ;
      NAME : /[a-z]+/ ; %skip ' ' ;
      """;

  private static Grammar compile(Engine engine) {
    String text = engine == Engine.LR ? LISTS.replace("y '!'", "y") : LISTS;
    return Grammar.compile(text, Options.defaults().engine(engine).memoLimit(4000));
  }

  private static List<String> inputs() {
    List<String> pieces = List.of("a ", "(b)", "((c) d)", "?!+", "(?!+ e)", "(", ")", "#", "?!-");
    Random random = new Random(1);
    return IntStream.range(0, 100)
        .mapToObj(i -> random.ints(i % 12, 0, i % 2 == 0 ? 5 : 9).mapToObj(pieces::get).toList())
        .map(chosen -> String.join("", chosen))
        .toList();
  }

  /** The answer to every kind of question. */
  private static List<String> answers(Grammar grammar) {
    List<String> answers = new ArrayList<>();
    for (String input : inputs()) {
      answers.add(grammar.recognizes(input) + " " + grammar.recover(input).tree());
      try {
        answers.add(grammar.parse(input) + " " + grammar.forest(input).count());
        answers.add(grammar.begin().feed(input).expected().toString());
      } catch (ParseException rejected) {
        answers.add(rejected.getMessage());
      }
    }
    return answers;
  }

  @ParameterizedTest
  @EnumSource(names = {"LR", "XLR", "RELATIONAL"})
  void threadsOnAColdGrammarGetTheAnswersOfOne(Engine engine) throws Exception {
    Grammar shared = compile(engine);
    assertThat(Threads.together(8, () -> answers(shared))).containsOnly(answers(compile(engine)));
  }

  @Test
  void threadsShareAForest() throws Exception {
    Grammar grammar = Grammar.compile("s : s s | 'a' ;");
    String input = "a".repeat(12);
    Forest shared = grammar.forest(input);
    assertThat(Threads.together(8, () -> shared.count() + " " + shared.trees().limit(50).toList()))
        .containsOnly("58786 " + grammar.forest(input).trees().limit(50).toList());
  }

  /** Weak references to a grammar that this thread has used, and to each of its parts. */
  private static List<WeakReference<Object>> useAndDrop(Grammar grammar) throws Exception {
    assertThat(answers(grammar)).isNotEmpty();
    List<WeakReference<Object>> parts = new ArrayList<>(List.of(new WeakReference<>(grammar)));
    for (String name : List.of("origin", "arrival", "definition", "lexer", "shapes", "strategy")) {
      Field field = Grammar.class.getDeclaredField(name);
      field.setAccessible(true);
      parts.add(new WeakReference<>(field.get(grammar)));
    }
    return parts;
  }

  @ParameterizedTest
  @EnumSource(names = {"LR", "XLR", "RELATIONAL"})
  void aDroppedGrammarIsCollected(Engine engine) throws Exception {
    List<WeakReference<Object>> parts = useAndDrop(compile(engine));
    parts.addAll(useAndDrop(Streams.copy(compile(engine))));
    System.gc();
    assertThat(parts).allMatch(part -> part.refersTo(null));
  }

  @Test
  void aDeserializedGrammarIsSharedAcrossCollectionsWhileItIsHeld() throws Exception {
    Grammar held = Streams.copy(Grammar.bundled("calc"));
    System.gc();
    assertThat(Streams.copy(Grammar.bundled("calc"))).isSameAs(held);
  }

  @Test
  void theLibraryHasNoThreadLocals() throws Exception {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(file -> assertThat(Files.readString(file)).doesNotContain("ThreadLocal"));
    }
  }
}
