package dev.thicket.internal.reader.notation;

import static dev.thicket.internal.reader.notation.Reading.firstRule;
import static dev.thicket.internal.reader.notation.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Span;
import dev.thicket.internal.grammar.model.Attribute;
import dev.thicket.internal.grammar.model.Definition;
import dev.thicket.internal.grammar.model.Display;
import dev.thicket.internal.grammar.model.Expression;
import dev.thicket.internal.grammar.model.Precedence;
import dev.thicket.internal.grammar.model.Precedence.Fixity;
import dev.thicket.internal.grammar.model.Rule;
import dev.thicket.internal.grammar.model.RuleAlternative;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          a b | c                       ==> (a b) | c
          | a |                         ==> () | a | ()
          a (b | c | ) ()               ==> (a (b | c | ()) ())
          a? b* c+ (a*)? ((b))          ==> (a? b* c+ a*? b)
          a+ %sep ','                   ==> (a (',' a)*)
          a* %sep ',' b                 ==> ((a (',' a)*)? b)
          (a b)+ %sep (',' | c)         ==> ((a b) ((',' | c) (a b))*)
          x=a y=('+' | '-')             ==> (x=a (y='+' | y='-'))
          x=(a y=b c)*                  ==> (x=a y=b x=c)*
          x=a* %sep ','                 ==> (x=a (',' x=a)*)?
          x=(b a+ %sep c)               ==> (x=b (x=a (c x=a)*))
          x=a+ %sep op=('+' | '-')      ==> (x=a ((op='+' | op='-') x=a)*)
          "x" 'x' 'X'i "x"i             ==> ('x' 'x' 'X'i 'X'i)
          /x/ /x/i /[/]\\//             ==> (/x/ /x/i /[/]\\//)
          /[[a]/]/ /\\Q[\\E/ /[b]/       ==> (/[[a]/]/ /\\Q[\\E/ /[b]/)
          'x'id 'x' i                   ==> ('x' id 'x' i)
          a /* ; */ b                   ==> (a b)
          """)
  void bodies(String written, String resolved) {
    assertThat(firstRule("s : " + written + " ; a : ; b : ; c : ; i : ; id : ;"))
        .isEqualTo(resolved);
  }

  @Test
  void namesChooseTheDisplay() {
    List<Rule> rules = read("top_level : _in größe ; _in : ; ?größe : ; fragment : ;").rules();
    assertThat(rules)
        .extracting(Rule::name)
        .containsExactly("top_level", "_in", "größe", "fragment");
    assertThat(rules)
        .extracting(Rule::display)
        .containsExactly(Display.NODE, Display.INLINE, Display.COLLAPSE, Display.NODE);
  }

  @Test
  void labelsWeightsAndCapsComeInAnyOrder() {
    List<RuleAlternative> alternatives =
        alternatives(
            """
            s : 'a' #one [0.25] {!pure} | {depth <= 2, !pure} [ -1.5e-3 ] # Two | [+.5] | 'b' ;
            %attribute pure ; %attribute depth : 0..3 ;
            """);
    assertThat(alternatives)
        .extracting(RuleAlternative::label)
        .containsExactly("one", "Two", null, null);
    assertThat(alternatives)
        .extracting(RuleAlternative::weight)
        .containsExactly(
            OptionalDouble.of(0.25),
            OptionalDouble.of(-0.0015),
            OptionalDouble.of(0.5),
            OptionalDouble.empty());
    assertThat(alternatives).extracting(RuleAlternative::index).containsExactly(0, 1, 2, 3);
    assertThat(alternatives.get(1).caps())
        .containsExactly(new Attribute.Cap(1, 2), new Attribute.Cap(0, 0));
  }

  @Test
  void anAlternativeSpansItsText() {
    assertThat(alternatives("s : 'a' s #x | | s ;"))
        .extracting(alternative -> text(alternative.span()))
        .containsExactly("'a' s #x", "", "s");
  }

  @Test
  void precedenceGoesToEveryAlternativeOfALabel() {
    Definition definition =
        read(
            """
            s : #a | #b | #c | #d | #e | #f | #none | #a ;
            t : #a ;
            %left a, b ; %right c ; %nonassoc d ; %prefix e ; %postfix f ;
            """);
    Precedence first = new Precedence(0, Fixity.LEFT);
    assertThat(definition.rules().get(0).alternatives())
        .extracting(RuleAlternative::precedence)
        .containsExactly(
            first,
            first,
            new Precedence(1, Fixity.RIGHT),
            new Precedence(2, Fixity.NONASSOC),
            new Precedence(3, Fixity.PREFIX),
            new Precedence(4, Fixity.POSTFIX),
            null,
            first);
    assertThat(definition.rules().get(1).alternatives().get(0).precedence()).isEqualTo(first);
  }

  @Test
  void demandsReachEveryRuleOfAGroup() {
    String grammar =
        """
        s : s<pure, depth >= 2> | s<^pure> | (s<depth>=^level> 'x' s)<pure> ;
        %attribute pure ; %attribute depth : 0..3 ; %attribute level : 0 .. 2 ;
        """;
    assertThat(read(grammar).attributes())
        .containsExactly(
            new Attribute("pure", 1), new Attribute("depth", 3), new Attribute("level", 2));
    List<RuleAlternative> alternatives = alternatives(grammar);
    Attribute.Demand pure = new Attribute.AtLeast(0, 1);
    assertThat(demands(alternatives.get(0).body()))
        .containsExactly(pure, new Attribute.AtLeast(1, 2));
    assertThat(demands(alternatives.get(1).body())).containsExactly(new Attribute.Inherit(0, 0));
    List<Expression> group = ((Expression.Sequence) alternatives.get(2).body()).parts();
    assertThat(demands(group.get(0))).containsExactly(pure, new Attribute.Inherit(1, 2));
    assertThat(demands(group.get(2))).containsExactly(pure);
  }

  @Test
  void theFirstRuleStartsUnlessOthersAreDeclared() {
    assertThat(read("X : 'x' ; a : ; b : ;").starts().toIntArray()).containsExactly(0);
    assertThat(read("%start c, a ; a : ; b : ; c : ; %start b ;").starts().toIntArray())
        .containsExactly(2, 0, 1);
  }

  @Test
  void aByteOrderMarkAndAnyLineEndAreFine() {
    assertThat(firstRule("\uFEFFs : a // one\r | b // two\r\n | // three\n ; a : ; b : ; // end"))
        .isEqualTo("a | b | ()");
  }

  private static List<RuleAlternative> alternatives(String grammar) {
    return read(grammar).rules().get(0).alternatives();
  }

  private static List<Attribute.Demand> demands(Expression reference) {
    return ((Expression.Reference) reference).demands();
  }

  private static String text(Span span) {
    return span.source().text().substring(span.start(), span.end());
  }
}
