package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreeScanner;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Javac;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaGrammarTest {
  private static final Grammar JAVA = Grammar.bundled("java");
  private static final Grammar STATEMENT = JAVA.startingAt("blockStatement");

  @Test
  void theSamplesHaveThePreferredTreeAndTheCountOfTheirForests() throws IOException {
    assertThat(JAVA.warnings()).isEmpty();
    for (Input input : Corpus.read(Path.of("corpora/java"), ".java").inputs()) {
      Forest forest = JAVA.forest(input);
      assertThat(JAVA.parse(input))
          .hasToString(forest.trees().findFirst().orElseThrow().toString());
      assertThat(forest.count()).isEqualTo(forest.evaluate(Semirings.counting()));
    }
  }

  @Test
  void ourOwnSourcesHaveTheCallsAndBranchesThatJavacFinds() throws IOException {
    Javac javac = new Javac();
    for (Input input : Corpus.read(Path.of("src/main/java"), ".java").inputs()) {
      assertThat(outline(JAVA.parse(input)))
          .as(input.name())
          .isEqualTo(outline(javac.parse(input.text())));
    }
  }

  private static List<String> outline(Tree tree) {
    Set<String> calls = Set.of("methodInvocation", "constructorInvocation");
    List<String> found = new ArrayList<>();
    Cursor cursor = tree.cursor();
    do {
      if (calls.contains(cursor.name())) {
        found.add("call");
      } else if (cursor.name().startsWith("ifThen")) {
        found.add(cursor.name().contains("Else") ? "if else" : "if");
      } else if (cursor.name().matches("conditional(And|Or)Expression")) {
        found.add(cursor.name().contains("And") ? "CONDITIONAL_AND" : "CONDITIONAL_OR");
      }
    } while (cursor.next());
    return found;
  }

  private static List<String> outline(com.sun.source.tree.Tree tree) {
    List<String> found = new ArrayList<>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(com.sun.source.tree.Tree node, Void unused) {
        if (node instanceof MethodInvocationTree) {
          found.add("call");
        } else if (node instanceof IfTree branch) {
          found.add(branch.getElseStatement() == null ? "if" : "if else");
        } else if (node instanceof BinaryTree && node.getKind().name().startsWith("CONDITIONAL")) {
          found.add(node.getKind().name());
        }
        return super.scan(node, null);
      }
    }.scan(tree, null);
    return found;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Map<A, List<List<B>>> x = a >>> b >> c; | true
          x = a > > b;                            | false
          x = a >> > b;                           | false
          x > >= 1;                               | false
          int record = sealed + var;              | true
          class var {}                            | false
          int goto;                               | false
          x = 09;                                 | false
          x = 1_;                                 | false
          x = "\\q";                              | false
          x = '';                                 | false
          x = 1; /* a */ /** b **/                | true
          x = 1; /* a                             | false
          """)
  void tokensAreThoseOfTheSpecification(String statement, boolean isValid) {
    assertThat(STATEMENT.recognizes(statement)).isEqualTo(isValid);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{ (a) = 1; ((b[0])) += 2; }",
        "try (this; A.this) {}",
        "x = new A<T>.B();",
        "class B { B(p.A p.A.this) {} }",
        "f(int[]::<A>new, (int... _) -> 0, x instanceof int);",
        "x = '\\u005c\\u0027';",
        "\\u0069nt a;",
        "f();\032 anything"
      })
  void acceptsWhatJavacCompilesBeyondTheSpecificationsGrammar(String statement) {
    assertThat(STATEMENT.recognizes(statement)).isTrue();
  }

  @Test
  void unicodeEscapesAreReadFirstAndOffsetsAreThoseOfTheText() {
    String text = "{ // note \\u000a int a\\u002cb;\n}";
    assertThat(STATEMENT.parse(text).descendants("variableDeclarator"))
        .map(Tree::start)
        .containsExactly(text.indexOf(" a") + 1, text.indexOf('b'));
  }

  @Test
  void aQualifiedNameIsAmbiguous() {
    assertThat(STATEMENT.forest("a.run();").ambiguities())
        .map(Ambiguity::rule)
        .containsExactly("methodInvocation");
  }
}
