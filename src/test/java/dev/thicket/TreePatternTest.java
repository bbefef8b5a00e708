package dev.thicket;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreePatternTest {
  static final Grammar JAVA = Grammar.bundled("java").startingAt("blockStatement");
  static final Grammar PYTHON = Grammar.bundled("python");
  static final Grammar CALC = Grammar.bundled("calc");
  private static final Grammar GO = Grammar.bundled("go");
  private static final Map<String, Grammar> GRAMMARS =
      Map.of(
          "java", JAVA, "go", GO, "python", PYTHON, "calc", CALC, "json", Grammar.bundled("json"));

  static Grammar grammar(String language) {
    return GRAMMARS.get(language);
  }

  /** Some statements of a language as a whole input, where ⏎ is a line break. */
  static String input(String language, String code) {
    String lines = code.replace('⏎', '\n');
    return switch (language) {
      case "java" -> "{" + lines + "}";
      case "go" -> "package p; func _() {" + lines + "}";
      default -> lines;
    };
  }

  /** Each match as what its holes have, or else as its code. */
  private static String found(Grammar grammar, String pattern, String input) {
    TreePattern compiled = TreePattern.compile(grammar, pattern.replace('⏎', '\n'));
    return compiled
        .find(Input.of(input))
        .map(
            match ->
                compiled.holes().isEmpty()
                    ? match.tree().text()
                    : compiled.holes().stream().map(match::text).collect(joining("/")))
        .map(text -> "‹" + text.replace('\n', '⏎') + "›")
        .collect(joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '§',
      emptyValue = "",
      textBlock =
          """
          java   ¦ $X.size() == 0        ¦ f(a . size( ) /* c */ ==⏎0, g().b.size() == 0);  ¦ ‹a›‹g().b›
          java   ¦ $X.size() == 0        ¦ f(1 + a.size() == 0, a.size() == 0 + 1, "a.size() == 0"); ¦ §§
          java   ¦ $X.f()                ¦ this.f(); super.f(); a.f().f();                  ¦ ‹this›‹super›‹a.f()›‹a›
          java   ¦ f($X)                 ¦ f(); f(a); f(a, b); f(g(a, b));                  ¦ ‹a›‹g(a, b)›
          java   ¦ f($$$A)               ¦ f(); f(a, b); f(a).g(b);                         ¦ ‹›‹a, b›‹a›
          java   ¦ f($X, $$$A)           ¦ f(); f(a); f(a, b, c);                           ¦ ‹a/›‹a/b, c›
          java   ¦ f($$$A, $X)           ¦ f(); f(a); f(a, b, c);                           ¦ ‹/a›‹a, b/c›
          java   ¦ f($$$, null, $$$)     ¦ f(null); f(a, null, b); f(a, g(null));           ¦ ‹f(null)›‹f(a, null, b)›
          java   ¦ $X == $X              ¦ f(a.b == a . b, a == b, g(1) == g(2));           ¦ ‹a.b›
          java   ¦ $_ == $_              ¦ f(a == b);                                       ¦ ‹a == b›
          java   ¦ f($$$A, 0, $$$A)      ¦ f(a, b, 0, a, b); f(a, 0, b);                    ¦ ‹a, b›
          java   ¦ $A - $B               ¦ f(a - b - c * d);                                ¦ ‹a - b/c * d›‹a/b›
          java   ¦ $A > $B               ¦ f(a >> b, c > d);                                ¦ ‹c/d›
          java   ¦ $A >> $B              ¦ f(a >> b, c >>> d);                              ¦ ‹a/b›
          java   ¦ List<$T>              ¦ List<List<A>> a;                                 ¦ ‹List<A>›‹A›
          java   ¦ $F($X)                ¦ x = -(a) + f(b);                                 ¦ ‹f/b›
          java   ¦ $A $OP 1              ¦ x = a * 1;                                       ¦ ‹a/*›
          java   ¦ f(${X:literal})       ¦ f(1); f(a); f("s"); f(-1);                       ¦ ‹1›‹"s"›
          java   ¦ ${X:expression}.f()   ¦ a.f(); g().f(); super.f();                       ¦ ‹a›‹g()›
          java   ¦ ${X:INTEGER_LITERAL}  ¦ f(1, a, 2);                                      ¦ ‹1›‹2›
          java   ¦ \\$X + $Foo + $Y      ¦ f($X + $Foo + 1, a + $Foo + 2);                  ¦ ‹1›
          java   ¦ if ($C) { $$$B }      ¦ if (a) { b(); c(); } if (d) {} if (e) {} else {} ¦ ‹a/b(); c();›‹d/›
          java   ¦ var                   ¦ var var = 1;                                     ¦ ‹var›‹var›
          go     ¦ if $C { return $X }   ¦ if a {⏎return b⏎}⏎if c {⏎return⏎d⏎}              ¦ ‹a/b›
          go     ¦ { a; b }              ¦ {⏎a⏎b⏎}                                          ¦ ‹{⏎a⏎b⏎}›
          go     ¦ for $C { $$$ }        ¦ for a {}; for ; b; {}                            ¦ ‹a›
          go     ¦ $A := $B              ¦ a, b := f()                                      ¦ ‹a, b/f()›
          python ¦ if $C: $$$B           ¦ if a:⏎  b⏎  c⏎if d: e⏎if f: g⏎else: h            ¦ ‹a/b⏎  c›‹d/e›
          python ¦ if a:⏎ if b:⏎  c⏎ $X  ¦ if a:⏎  if b:⏎    c⏎    d⏎if a:⏎  if b: c⏎  e    ¦ ‹e›
          python ¦ $F($X)                ¦ f(a); del (b)⏎def g(): return (c)                ¦ ‹f/a›
          python ¦ def $F($X): $$$       ¦ def f(a): pass⏎def g(a, b): pass                 ¦ ‹f/a›
          python ¦ f"{$X}"               ¦ f"{a + b}"; f"{a}{b}"                            ¦ ‹a + b›
          python ¦ len($X)               ¦ f"{len(a)}"                                      ¦ ‹a›
          calc   ¦ $A * $B               ¦ 1 + 2 * (3 * 4)                                  ¦ ‹2/(3 * 4)›‹3/4›
          calc   ¦ ${A:mul} + $B         ¦ 1 * 2 + 3 + 4                                    ¦ ‹1 * 2/3›
          json   ¦ "a": $V               ¦ {"a": [{"a": null}], "b": 1}                     ¦ ‹[{"a": null}]›‹null›
          json   ¦ [$X]                  ¦ [[], [true], [1, 2]]                             ¦ ‹true›
          """)
  void finds(String language, String pattern, String code, String expected) {
    assertThat(found(grammar(language), pattern, input(language, code))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '§',
      textBlock =
          """
          java   ¦ f($X))            ¦ pattern:1:6: error: this pattern can never match: no single node goes on with ')' here
          java   ¦ f($X              ¦ pattern:1:5: error: this pattern can never match: it ends before a node is complete; is it missing
          java   ¦ return a          ¦ pattern:1:9: error: this pattern can never match: it ends before a node is complete; is it missing ';'?
          java   ¦ a(); b();         ¦ pattern:1:
          java   ¦ a # b             ¦ pattern:1:3: error: this pattern can never match: no token matches this text
          java   ¦ f("$X")           ¦ pattern:1:4: error: the hole $X is inside a token or a comment
          java   ¦ f(${X:litteral})  ¦ pattern:1:3: error: the grammar's trees have no rule, label or token 'litteral'; did you mean 'literal'?
          java   ¦ f(${X:block})     ¦ pattern:1:3: error: this pattern can never match
          java   ¦ f($X, $$$X)       ¦ pattern:1:7: error: X is one node in one place and a run in another
          java   ¦ f($$${X:literal}) ¦ pattern:1:3: error: only a hole for one node can be limited
          java   ¦ $$$A              ¦ pattern:1:1: error: a pattern needs a token
          java   ¦ /* nothing */     ¦ pattern:1:1: error: a pattern needs a token
          python ¦ print a           ¦ pattern:1:7: error: this pattern can never match
          calc   ¦ $A + * $B         ¦ pattern:1:6: error: this pattern can never match: no single node goes on with '*' here; expected
          """)
  void refusesAPatternThatCanNeverMatch(String language, String pattern, String message) {
    assertThatThrownBy(() -> TreePattern.compile(grammar(language), pattern))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({"java, Hello.java", "go, generics.go", "go, statements.go", "python, patterns.py"})
  void theCodeOfANodeIsAPatternThatFindsIt(String language, String file) throws IOException {
    Grammar grammar = language.equals("java") ? Grammar.bundled("java") : grammar(language);
    Tree tree = grammar.parse(Input.read(Path.of("corpora", language, file)));
    List<Tree> nodes =
        tree.descendants()
            // A pattern is read from the lexer's first mode, and from the left margin.
            .filter(node -> node.line() == node.endLine() && !node.text().isBlank())
            .filter(
                node ->
                    !node.isToken()
                        && node.ancestors().noneMatch(up -> up.name().equals("formatted")))
            .toList();
    for (int i = 0; i < nodes.size(); i += 1 + nodes.size() / 60) {
      Tree node = nodes.get(i);
      assertThat(TreePattern.compile(grammar, node.text()).find(tree))
          .as(node.text())
          .anyMatch(
              match -> match.tree().start() == node.start() && match.tree().end() == node.end());
    }
  }

  @Test
  void aMatchGivesTheNodesInItsHoles() {
    TreePattern pattern = TreePattern.compile(JAVA, "$X.f($$$ARGS)");
    TreePattern.Match match =
        pattern.find(JAVA.parse("g().f(1, a + b);")).findFirst().orElseThrow();
    assertThat(match).hasToString("input:1:1: g().f(1, a + b)");
    assertThat(match.node("X").name()).isEqualTo("methodInvocation");
    assertThat(match.nodes("ARGS"))
        .map(Tree::name)
        .containsExactly("literal", "additiveExpression");
    assertThatThrownBy(() -> match.text("ARG")).hasMessageEndingWith("did you mean 'ARGS'?");
    assertThatThrownBy(() -> match.node("ARGS")).hasMessageContaining("is a run");
    assertThatThrownBy(() -> pattern.find(CALC.parse("1"))).hasMessageContaining("another Grammar");
  }

  @Test
  void aSearchStaysInItsSubtree() {
    Tree right = CALC.parse("1 * 2 + 3 * 4").child("right");
    assertThat(TreePattern.compile(CALC, "$A * $B").find(right))
        .map(match -> match.text("A"))
        .containsExactly("3");
  }

  @Test
  void aListIsItsItemsHoweverTheGrammarWritesIt() {
    for (String list : List.of("e+ %sep ','", "e | list ',' e", "e | e ',' list")) {
      Configurations all =
          new Configurations("e : 'f' '(' list ')' | /[a-e]/ ; list : " + list + " ;");
      all.check(
          "f(a,b,c)",
          grammar -> {
            Tree tree = grammar.parse("f(a,b,c)");
            assertThat(TreePattern.compile(grammar, "f($X)").find(tree)).isEmpty();
            assertThat(
                    TreePattern.compile(grammar, "f($$$A)")
                        .find(tree)
                        .flatMap(match -> match.nodes("A").stream()))
                .map(Tree::text)
                .containsExactly("a", "b", "c");
            assertThat(found(grammar, "f($$$A,$X)", "f(a,b,c)")).isEqualTo("‹a,b/c›");
            assertThat(found(grammar, "f($X,$$$A)", "f(a,b,c)")).isEqualTo("‹a/b,c›");
          });
    }
  }

  @Test
  void worksOnAntlrGrammarsAndTheirKeywordsInAnyCase(@TempDir Path folder) throws IOException {
    String text =
        """
        grammar Q;
        q : NOT e EOF ;
        e : e '*' e | e '+' e | ID ;
        NOT : [nN] [oO] [tT] ;  ID : [a-z]+ ;  WS : ' ' -> skip ;
        """;
    Grammar grammar = Grammar.compile(Files.writeString(folder.resolve("Q.g4"), text));
    assertThat(found(grammar, "not $A + $B", "NOT a + b * c")).isEqualTo("‹a/b * c›");
    assertThat(found(grammar, "${A:e} * $B", "not a * b * c")).isEqualTo("‹a * b/c›‹a/b›");
  }

  @Test
  void aDeepTreeTakesLinearTime() {
    Tree chain = CALC.parse("1" + "+1".repeat(200_000) + "-1");
    assertThat(TreePattern.compile(CALC, "$A + $B").find(chain).count()).isEqualTo(200_000);
    assertThat(TreePattern.compile(CALC, "$A - $B").find(chain).count()).isEqualTo(1);
  }
}
