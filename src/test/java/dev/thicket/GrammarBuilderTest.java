package dev.thicket;

import static dev.thicket.Term.choice;
import static dev.thicket.Term.literal;
import static dev.thicket.Term.literalIgnoringCase;
import static dev.thicket.Term.pattern;
import static dev.thicket.Term.patternIgnoringCase;
import static dev.thicket.Term.ref;
import static dev.thicket.Term.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.internal.base.text.Problem;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.reader.notation.ThicketReader;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class GrammarBuilderTest {
  private static final String EVERY_FEATURE =
      """
      %start program, expr ;
      %attribute constant ;
      %attribute depth : 0..3 ;
      %attribute level : 0..2 ;

      program : _statement* ;
      _statement : 'print'i args=expr+ %sep ',' ';'
                 | ('var' | type) name=ID ('=' expr)? ';' [0.25]
                 | 'case' expr<constant, depth >= 2> ':' [-1e-7] #case
                 | /@[a-z]+/i block ;
      block : | '[' _statement* %sep (',' | '|') ']' ;
      type : ID - ('var' | YIELD) ('<' type '>')? ;
      ?expr : (left=expr op=('+' | '-') right=expr)<^constant> #add
            | expr '>>' expr #shift
            | expr '^' expr #pow
            | expr '==' expr #equal
            | '-' expr<depth >= ^level> #neg
            | expr '!' {!constant, level <= 1} #factorial
            | ID {!constant} | NUMBER | SUPPLIED | '"' TEXT+ '"' ;
      %nonassoc equal ; %left add shift ; %prefix neg ; %right pow ; %postfix factorial ;

      %token SUPPLIED ;
      YIELD : 'yield' ;
      ID : /[a-z]+/ ;
      NUMBER : DIGIT+ %sep '_' ('.' DIGIT+)? | '0x' DIGIT+ ;
      %fragment DIGIT : /[0-9]/ ;
      %fragment TILDE : '~' ;
      %contextual ID : 'var' YIELD ;
      %split '>>' : '>' '>' ;
      %skip /\\s+/ ;
      %skip (TILDE TILDE) ;
      LINE : /\\/\\/.*/ ;
      %skip LINE ;
      OPEN : '"' -> push(string) ;
      %mode default, string ;
      %skip NOTE : /#[^#]*#/ ;
      %mode string ;
      TEXT : /[^"#$]+/ ;
      CLOSE : '"' -> pop ;
      %skip '$' -> mode(default), push(string) ;
      """;

  private static GrammarBuilder everyFeature() {
    Term expr = ref("expr");
    Term digits = ref("DIGIT").oneOrMore();
    return new GrammarBuilder()
        .start("program", "expr")
        .attribute("constant")
        .attribute("depth", 3)
        .attribute("level", 2)
        .rule("program", ref("_statement").zeroOrMore())
        .rule(
            "_statement",
            sequence(
                literalIgnoringCase("print"),
                expr.oneOrMore(literal(",")).field("args"),
                literal(";")),
            sequence(
                    choice(literal("var"), ref("type")),
                    ref("ID").field("name"),
                    sequence(literal("="), expr).optional(),
                    literal(";"))
                .weight(0.25),
            sequence(literal("case"), expr.demand("constant").demand("depth", 2), literal(":"))
                .weight(-1e-7)
                .label("case"),
            sequence(patternIgnoringCase("@[a-z]+"), ref("block")))
        .rule(
            "block",
            sequence(),
            sequence(
                literal("["),
                ref("_statement").zeroOrMore(choice(literal(","), literal("|"))),
                literal("]")))
        .rule(
            "type",
            sequence(
                ref("ID").except(literal("var"), ref("YIELD")),
                sequence(literal("<"), ref("type"), literal(">")).optional()))
        .collapsingRule(
            "expr",
            sequence(
                    expr.field("left"),
                    choice(literal("+"), literal("-")).field("op"),
                    expr.field("right"))
                .inherit("constant")
                .label("add"),
            sequence(expr, literal(">>"), expr).label("shift"),
            sequence(expr, literal("^"), expr).label("pow"),
            sequence(expr, literal("=="), expr).label("equal"),
            sequence(literal("-"), expr.inherit("depth", "level")).label("neg"),
            sequence(expr, literal("!")).cap("constant").cap("level", 1).label("factorial"),
            ref("ID").cap("constant"),
            ref("NUMBER"),
            ref("SUPPLIED"),
            sequence(literal("\""), ref("TEXT").oneOrMore(), literal("\"")))
        .nonassoc("equal")
        .left("add", "shift")
        .prefix("neg")
        .right("pow")
        .postfix("factorial")
        .token("SUPPLIED")
        .token("YIELD", literal("yield"))
        .token("ID", pattern("[a-z]+"))
        .token(
            "NUMBER",
            choice(
                sequence(
                    ref("DIGIT").oneOrMore(literal("_")),
                    sequence(literal("."), digits).optional()),
                sequence(literal("0x"), digits)))
        .fragment("DIGIT", pattern("[0-9]"))
        .fragment("TILDE", literal("~"))
        .contextual("ID", literal("var"), ref("YIELD"))
        .split(">>", ">", ">")
        .skip(pattern("\\s+"))
        .skip(sequence(ref("TILDE"), ref("TILDE")))
        .token("LINE", pattern("//.*"))
        .skip(ref("LINE"))
        .token("OPEN", literal("\"").pushMode("string"))
        .mode("default", "string")
        .skip("NOTE", pattern("#[^#]*#"))
        .mode("string")
        .token("TEXT", pattern("[^\"#$]+"))
        .token("CLOSE", literal("\"").popMode())
        .skip(literal("$").setMode("default").pushMode("string"));
  }

  /** A grammar's whole definition, without the places in its text. */
  static String definition(String grammar) {
    Problems problems = new Problems();
    Source source = new Source("g", grammar);
    Definition definition = ThicketReader.read(source, problems);
    assertThat(problems.sorted().stream().filter(Problem::isError).map(Problem::render)).isEmpty();
    return definition
        .toString()
        .replace(source.toString(), "")
        .replaceAll("Span\\[source=, start=\\d+, end=\\d+]", "");
  }

  @Test
  void definesWhatTheNotationDoes() {
    assertThat(definition(everyFeature().toString())).isEqualTo(definition(EVERY_FEATURE));
  }

  @Test
  void parsesAsTheNotationDoes() {
    String input =
        "PRINT -1_2 ^ var!, \"a#b#$c\" >> 2; ~~ a<b<c>> yield; // end\ncase 1 + 2: @X [var a; | var b;]";
    assertThat(everyFeature().build().parse(input).toString())
        .isEqualTo(Grammar.compile(EVERY_FEATURE).parse(input).toString());
    assertThat(everyFeature().build().recognizes("case 1 + a:")).isFalse();
  }

  @Test
  void takesOptionsAndGoesOnAfterBuilding() {
    GrammarBuilder builder = new GrammarBuilder().rule("a", literal("a"));
    Grammar first = builder.build();
    Grammar second =
        builder.rule("b", literal("b")).start("a", "b").build(Options.defaults().start("b"));
    assertThat(first.parse("a").toString()).isEqualTo("(a \"a\")");
    assertThat(second.parse("b").toString()).isEqualTo("(b \"b\")");
    assertThat(builder.toString()).isEqualTo("a : 'a' ;\nb : 'b' ;\n%start a b ;\n");
  }

  @Test
  void errorsComeTogetherAndNameTheirDeclaration() {
    GrammarBuilder builder =
        new GrammarBuilder()
            .rule("sum", sequence(ref("smu"), literal("+")))
            .rule("term", sequence(literal("a").label("inner"), literal("b")))
            .token("A", ref("A"))
            .left("add");
    assertThatThrownBy(builder::build)
        .isInstanceOf(GrammarException.class)
        .hasMessage(
            """
            builder:1:7: error: in rule 'sum': unknown rule 'smu'; did you mean 'sum'?
              sum : smu '+' ;
                    ^^^
            builder:2:13: error: in rule 'term': expected ')' but found '#'; only a rule's own \
            alternatives take a label, weight or cap
              term : ('a' #inner) 'b' ;
                          ^
            builder:3:1: error: in token 'A': 'A' can come back to itself before it reads any text; \
            use '*' or '+', or make it a rule
              A : A ;
              ^
            builder:4:7: error: in %left: unknown label 'add'
              %left add ;
                    ^^^\
            """);
  }

  @Test
  void aGrammarNeedsARule() {
    assertThatThrownBy(new GrammarBuilder()::build)
        .isInstanceOf(GrammarException.class)
        .hasMessageStartingWith("builder:1:1: error: the grammar has no rules");
  }

  @Test
  void patternsMeanWhatTheyDoInJava() {
    List<String> regexes =
        List.of("a/b", "a\\/b", "a\\\\/b", "a[[x]/]b", "a\nb", "a\\\nb", "\\Qa/b\\E", "\\Qa[\\");
    for (String regex : regexes) {
      Grammar grammar =
          new GrammarBuilder().rule("s", sequence(pattern(regex), pattern("[;]"))).build();
      for (String input : List.of("a/b", "a\\/b", "axb", "a\nb", "a[\\")) {
        assertThat(grammar.recognizes(input + ";"))
            .as("%s on %s", regex, input)
            .isEqualTo(input.matches(regex));
      }
    }
  }

  @Test
  void whatTheNotationCannotWriteIsRefusedAtOnce() {
    GrammarBuilder builder = new GrammarBuilder();
    String notAName = " is not a name: a letter or '_', and then letters, digits and '_'";
    assertRefused(() -> ref("a ; b : c"), "\"a ; b : c\"" + notAName);
    assertRefused(() -> builder.left(""), "\"\"" + notAName);
    assertRefused(
        () -> builder.rule("Expr", sequence()),
        "the name of a rule begins in lower case, unlike \"Expr\"");
    assertRefused(
        () -> builder.token("id", literal("a")),
        "the name of a token or fragment begins in upper case, unlike \"id\"");
    assertRefused(() -> builder.rule("s"), "at least one alternative is needed");
    assertRefused(() -> choice(), "at least one branch is needed");
    assertRefused(() -> sequence().weight(Double.NaN), "a weight must be finite, not NaN");
    assertRefused(() -> pattern("a\\"), "the pattern \"a\\\\\" ends in a backslash");
    assertRefused(() -> pattern("[a"), "the pattern \"[a\" has a '[' that is never closed");
    assertRefused(
        () -> pattern("*a"), "the pattern \"*a\" begins with '*', which has nothing to repeat");
    assertThat(builder.toString()).isEmpty();
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
  }
}
