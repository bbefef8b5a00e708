package dev.thicket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Hostile grammars and inputs, with the default limits, in a JVM of its own with a 256 MB heap. */
class SmallHeapTest {
  @Test
  void eachIsStoppedByALimitAndNotByTheHeap() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Attempts.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
        .containsSubsequence(
            "exponential token: LEXER_STATES",
            "exponential alternative: ALTERNATIVE_STATES",
            "deep grammar: NESTING",
            "deep pattern: NESTING",
            "cubic forest: PARSE_MEMORY",
            "cubic error: PARSE_WORK",
            "cubic verdict: PARSE_WORK",
            "exponential tree: PARSE_MEMORY",
            "doubly exponential count: PARSE_WORK",
            "dense start: 2700001 nodes");
  }

  static final class Attempts {
    private Attempts() {}

    public static void main(String[] arguments) {
      String any = " ('a' | 'b')";
      String deep = "(".repeat(100_000) + "%s" + ")".repeat(100_000);
      Grammar cubic = Grammar.compile("s : s s s | s s | 'a' ;");
      String doubling =
          IntStream.range(0, 60)
              .mapToObj(i -> "r%d : r%d r%d ;".formatted(i, i + 1, i + 1))
              .collect(joining());
      attempt("exponential token", () -> Grammar.compile("s : /[ab]*a[ab]{40}/ ;"));
      attempt(
          "exponential alternative",
          () -> Grammar.compile("s :" + any + "* 'a'" + any.repeat(40) + any + "* ;"));
      attempt("deep grammar", () -> Grammar.compile("s : " + deep.formatted("'a'") + " ;"));
      attempt("deep pattern", () -> Grammar.compile("s : /" + deep.formatted("a") + "/ ;"));
      attempt("cubic forest", () -> cubic.forest("a".repeat(100_000)).ambiguities());
      Grammar tangled = Grammar.compile("t : 'a' t 'a' t 'a' | 'a' t 'a' | 'a' 'a'? ;");
      attempt("cubic error", () -> tangled.parse("a".repeat(100_000) + "b"));
      attempt("cubic verdict", () -> tangled.recognizes("a".repeat(100_000)));
      attempt("exponential tree", () -> Grammar.compile(doubling + "r60 : ;").parse(""));
      attempt(
          "doubly exponential count",
          () -> Grammar.compile(doubling + "r60 : | ;").forest("").count());
      String tower =
          IntStream.range(0, 15)
              .mapToObj(i -> "r%d : r%d ;".formatted(i, i + 1))
              .collect(joining());
      Tree tree =
          Grammar.compile("s : (r0 | 'b')* ;" + tower + "r15 : 'a' ;")
              .parse("a".repeat(100_000) + "b".repeat(1_000_000));
      System.out.println("dense start: " + tree.size() + " nodes");
    }

    private static void attempt(String name, Runnable work) {
      try {
        work.run();
      } catch (GrammarException | LimitException stopped) {
        Matcher limit = Pattern.compile("Limit\\.(\\w+)").matcher(stopped.getMessage());
        System.out.println(name + ": " + (limit.find() ? limit.group(1) : stopped.getMessage()));
      }
    }
  }
}
