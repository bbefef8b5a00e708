package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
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

  /**
   * Every fourth has over 300 tokens, which is enough to be lexed in lanes and parsed in arrays
   * from the pools.
   */
  private static List<String> inputs(int seed) {
    List<String> pieces = List.of("a ", "(b)", "((c) d)", "?!+", "(?!+ e)", "(", ")", "#", "?!-");
    int wellFormed = 5;
    Random random = new Random(seed);
    List<String> inputs = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      int sound = i % 4 == 0 ? 300 + random.nextInt(300) : i % 12;
      int arbitrary = i % 3 == 0 ? 3 : 0;
      inputs.add(
          IntStream.concat(
                  random.ints(sound, 0, wellFormed), random.ints(arbitrary, 0, pieces.size()))
              .mapToObj(pieces::get)
              .collect(Collectors.joining()));
    }
    return inputs;
  }

  /** The answer to every kind of question, on the inputs of a seed. */
  private static List<String> answers(Grammar grammar, int seed) {
    List<String> answers = new ArrayList<>();
    for (String input : inputs(seed)) {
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
    AtomicInteger seeds = new AtomicInteger();
    List<Map.Entry<Integer, List<String>>> results =
        Threads.together(
            4,
            () -> {
              int seed = seeds.incrementAndGet();
              return Map.entry(seed, answers(shared, seed));
            });
    Grammar alone = compile(engine);
    assertThat(results)
        .hasSize(4)
        .allSatisfy(
            result -> assertThat(result.getValue()).isEqualTo(answers(alone, result.getKey())));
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
    assertThat(answers(grammar, 0)).isNotEmpty();
    List<WeakReference<Object>> parts = new ArrayList<>(List.of(new WeakReference<>(grammar)));
    var compiled = grammar.compiled();
    for (Object part : List.of(compiled.definition(), compiled.lexer(), compiled.strategy())) {
      parts.add(new WeakReference<>(part));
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
