package dev.thicket;

import static dev.thicket.TreePatternTest.CALC;
import static dev.thicket.TreePatternTest.JAVA;
import static dev.thicket.TreePatternTest.input;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RewriterTest {
  private static String rewritten(Grammar grammar, String pattern, String template, String text) {
    return Rewriter.of(grammar.parse(text))
        .replaceAll(
            TreePattern.compile(grammar, pattern.replace('⏎', '\n')), template.replace('⏎', '\n'))
        .text();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '§',
      textBlock =
          """
          java   ¦ $X.size() == 0 ¦ $X.isEmpty()     ¦ f(/* a */ g(/* b */).size() == 0); ¦ f(/* a */ g(/* b */).isEmpty());
          java   ¦ f($X)          ¦ g($X)            ¦ f(f(a)); f(b);           ¦ g(f(a)); g(b);
          java   ¦ f($A, $B)      ¦ g($B, $A)        ¦ f( a, // c⏎  b );        ¦ g( b, // c⏎  a );
          java   ¦ f($A, $B)      ¦ f($A,$B)         ¦ f(a,   b);               ¦ f(a,b);
          java   ¦ f($$$A)        ¦ f($$$A, 0)       ¦ f(); f(a, b);            ¦ f(0); f(a, b, 0);
          java   ¦ f($$$A)        ¦ f(0, $$$A)       ¦ f(); f(a, b);            ¦ f(0); f(0, a, b);
          java   ¦ f($$$A)        ¦ f(0, $$$A, 1)    ¦ f();                     ¦ f(0, 1);
          java   ¦ f($X, $$$A)    ¦ g($X, $$$A)      ¦ f(a); f(a ,b);           ¦ g(a); g(a ,b);
          java   ¦ f($X)          ¦ f("$X \\$X", $X) ¦ f(a + b);                ¦ f("a + b $X", a + b);
          java   ¦ $F()           ¦ ${F}Async()      ¦ run();                   ¦ runAsync();
          java   ¦ f($X)          ¦ ($X) * 2         ¦ x = f(a + b);            ¦ x = (a + b) * 2;
          java   ¦ f();           ¦ a();⏎b();        ¦ ⏎  f();⏎                 ¦ ⏎  a();⏎  b();⏎
          java   ¦ f();           ¦ §§               ¦ a(); f(); b();           ¦ a();  b();
          java   ¦ f              ¦ A.f              ¦ f(1);                    ¦ A.f(1);
          go     ¦ f($$$A)        ¦ f($$$A, 0)       ¦ f(⏎a,⏎)                  ¦ f(⏎a, 0)
          python ¦ if $C: $$$B    ¦ if not $C: $$$B  ¦ if a:⏎  b⏎  c⏎d          ¦ if not a:⏎  b⏎  c⏎d
          python ¦ if $C: $$$B    ¦ with $C:⏎  if x:⏎    $$$B ¦ if a:⏎ b('''⏎ ''')⏎ c⏎d ¦ with a:⏎  if x:⏎    b('''⏎ ''')⏎    c⏎d
          """)
  void rewrites(String language, String pattern, String template, String code, String expected) {
    assertThat(
            rewritten(TreePatternTest.grammar(language), pattern, template, input(language, code)))
        .isEqualTo(input(language, expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
          f($X) ¦ $X * 2     ¦ x = f(a + b);       ¦ input:1:6: error: $X would regroup: 'a + b' is not one node in 'a + b * 2'
          f($X) ¦ -$X        ¦ x = f(-a);          ¦ input:1:6: error: $X would regroup
          f($X) ¦ $X + 1     ¦ x = 2 * f(a);       ¦ input:1:10: error: 'a + 1' would regroup with the code around it
          f($X) ¦ -$X        ¦ x = -f(a);          ¦ input:1:7: error: '-a' would run into the code beside it
          f();  ¦ a(); b();  ¦ if (c) f();         ¦ input:1:9: error: 'a(); b();' would regroup
          f();  ¦ g(); // c  ¦ f(); h();⏎          ¦ input:1:2: error: 'g(); // c' would run into the code beside it
          f($X) ¦ $X +       ¦ x = 1;⏎x = f(a);    ¦ input:2:5: error: the rewritten text would not parse, at its line 2: unexpected ';'
          """)
  void reportsWhatWouldChangeItsMeaning(
      String pattern, String template, String code, String message) {
    assertThatThrownBy(() -> rewritten(JAVA, pattern, template, input("java", code)))
        .isInstanceOf(RewriteException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aFlatChainOfOperatorsRegroupsToo() {
    Grammar flat = Grammar.compile("sum : term (('+' | '-') term)* ; term : /[0-9]/ | 'f' term ;");
    assertThat(rewritten(flat, "f$X", "$X+1", "f2")).isEqualTo("2+1");
    assertThatThrownBy(() -> rewritten(flat, "f$X", "$X+1", "3-f2"))
        .hasMessageContaining("would regroup");
  }

  @Test
  void aTemplateTakesTheLineEndsOfTheFile() {
    assertThat(rewritten(JAVA, "f();", "a();⏎b();", "{\r\n\tf();\r\n}"))
        .isEqualTo("{\r\n\ta();\r\n\tb();\r\n}");
  }

  @Test
  void aTemplateIsCheckedEvenIfNothingMatches() {
    assertThatThrownBy(() -> rewritten(CALC, "-$ARG", "$ARGS + $_", "1"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(
            "template:1:1: error: the pattern has no hole 'ARGS'; did you mean 'ARG'?")
        .hasMessageContaining("template:1:9: error: $_ captures nothing");
  }

  @Test
  void editsOfNodesMayComeInAnyOrder() {
    Tree sum = CALC.parse(" 1+2 ");
    Tree left = sum.child("left");
    Tree plus = sum.children().get(1);
    Rewriter rewriter =
        Rewriter.of(sum)
            .delete(sum.child("right"))
            .replace(plus, "*")
            .insertBefore(plus, "b")
            .insertAfter(left, "a")
            .insertBefore(sum, "(")
            .insertBefore(left, "[");
    assertThat(rewriter.text()).isEqualTo(" ([1ab* ");
    assertThatThrownBy(() -> rewriter.delete(CALC.parse("1")))
        .hasMessageContaining("not in the tree");
  }

  @Test
  void insertsTemplatesBesideAMatch() {
    Tree block = JAVA.parse("{\n  f(a);\n}");
    TreePattern.Match call =
        TreePattern.compile(JAVA, "f($X);").find(block).findFirst().orElseThrow();
    assertThat(
            Rewriter.of(block)
                .insertBefore(call, "open($X);\n")
                .insertAfter(call, "\nclose($X);")
                .text())
        .isEqualTo("{\n  open(a);\n  f(a);\n  close(a);\n}");
  }

  @Test
  void overlappingEditsAreAnError() {
    Tree sum = CALC.parse("1 + 2");
    assertThatThrownBy(
            () -> Rewriter.of(sum).delete(sum).insertBefore(sum.child("right"), "-").text())
        .isInstanceOf(RewriteException.class)
        .hasMessageStartingWith(
            "input:1:5: error: the edit of this overlaps the edit at input:1:1");
    assertThatThrownBy(() -> Rewriter.of(sum).delete(sum).delete(sum).text())
        .isInstanceOf(RewriteException.class);
  }

  @Test
  void aDiffHasThreeLinesOfContext() {
    Tree sum = CALC.parse(Input.of("sum.calc", "9+\n1+\n2+\n3+\n4+\n5+\n6+\n7+\n9"));
    assertThat(Rewriter.of(sum).replaceAll(TreePattern.compile(CALC, "9"), "(\n0)").diff())
        .isEqualTo(
            """
            --- sum.calc
            +++ sum.calc
            @@ -1,4 +1,5 @@
            -9+
            +(
            +0)+
             1+
             2+
             3+
            @@ -6,4 +7,5 @@
             5+
             6+
             7+
            -9
            \\ No newline at end of file
            +(
            +0)
            \\ No newline at end of file
            """);
    assertThat(Rewriter.of(sum).replace(sum, sum.text()).diff()).isEmpty();
  }

  @Test
  void applyingTheDiffOfRandomEditsGivesTheText() {
    Grammar letters = Grammar.compile("s : /[a-c\\n]/* ;");
    Random random = new Random(1);
    for (int round = 0; round < 2_000; round++) {
      Tree tree = letters.parse(randomLines(random, 40));
      Rewriter rewriter = Rewriter.of(tree).insertAfter(tree, randomLines(random, 2));
      for (Tree token : tree.children()) {
        if (random.nextInt(12) == 0) {
          rewriter.replace(token, randomLines(random, 4));
        }
      }
      assertThat(patched(tree.text(), rewriter.diff())).isEqualTo(rewriter.text());
    }
  }

  private static String randomLines(Random random, int most) {
    return random
        .ints(random.nextInt(most), 0, 5)
        .mapToObj(i -> "abc\n\n".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** Applies a diff strictly: every old line and every number in it must be right. */
  private static String patched(String text, String diff) {
    List<String> old = text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
    List<String> result = new ArrayList<>();
    int next = 0;
    for (String hunk : Stream.of(diff.split("(?m)^@@ -")).skip(1).toList()) {
      List<String> lines = List.of(hunk.split("(?<=\n)(?!\\\\)"));
      int[] header = Stream.of(lines.get(0).split("\\D+")).mapToInt(Integer::parseInt).toArray();
      int from = header[0] - Math.min(1, header[1]);
      result.addAll(old.subList(next, from));
      assertThat(header[2] - Math.min(1, header[3])).isEqualTo(result.size());
      next = from;
      for (String marked : lines.subList(1, lines.size())) {
        String line = marked.substring(1).replace("\n\\ No newline at end of file\n", "");
        if (!marked.startsWith("+")) {
          assertThat(line).isEqualTo(old.get(next++));
        }
        if (!marked.startsWith("-")) {
          result.add(line);
        }
      }
      assertThat(next - from).isEqualTo(header[1]);
    }
    result.addAll(old.subList(next, old.size()));
    return String.join("", result);
  }
}
