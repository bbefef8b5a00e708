package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.Document.Position;
import dev.thicket.Document.Range;
import dev.thicket.internal.base.text.Replacement;
import dev.thicket.internal.editing.recovery.Recoverer;
import dev.thicket.internal.editing.recovery.RepairedInput;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocumentTest {
  private static final Grammar JSON = Grammar.bundled("json");

  @Test
  void anEditLeavesTheOldDocumentAsItWas() {
    Document open = JSON.open(Input.of("list.json", "[1, 2"));
    Document closed = open.edit(5, 5, "]");
    assertThat(closed.errors()).isEmpty();
    assertThat(closed.tree()).hasToString(JSON.parse("[1, 2]").toString());
    assertThat(open.text()).isEqualTo("[1, 2");
    assertThat(open.errors()).hasSize(1);
    assertThat(closed.edit(0, 1, "").errors().get(0).toString()).startsWith("list.json:1:2");
  }

  @Test
  void aKeyParsesLittleOfALongText() {
    Grammar java = Grammar.bundled("java", Options.defaults().engine(Engine.RELATIONAL));
    String method = "  int f(int a) {\n    g(a, 1);\n    return a;\n  }\n";
    String head = "class A {\n" + method.repeat(100);
    Document document = java.open(head + method.repeat(100) + "}\n");
    Map<String, Long> figures = new HashMap<>();
    java.compiled().report(figures);
    for (int i = 0; i < method.length(); i++) {
      long before = figures.get("phases");
      document = document.edit(head.length() + i, head.length() + i, method.substring(i, i + 1));
      java.compiled().report(figures);
      assertThat(figures.get("phases") - before).isLessThan(400);
      assertThat(document.errors()).hasSizeLessThan(2);
    }
    assertThat(document.tree()).hasToString(java.parse(document.text()).toString());
  }

  @Test
  void lexingResumesNearTheEdit() {
    Grammar grammar =
        Grammar.compile("s : (WORD | NUMBER)* ; WORD : /[a-z]+/ ; NUMBER : /[0-9]+/ ; %skip ' ' ;");
    Recoverer recoverer = grammar.compiled().errors().recoverer();
    String half = "ab ".repeat(2_000);
    RepairedInput old = recoverer.repair(half + half, null, Integer.MAX_VALUE);
    Replacement edit = new Replacement(half.length(), half.length(), half.length() + 2);
    RepairedInput now = recoverer.repairAgain(old, half + "? " + half, edit);
    assertThat(now.fixes()).hasSize(1);
    assertThat(now.sameBefore()).isGreaterThan(1_900);
    assertThat(now.sameAfter()).isGreaterThan(1_700);
  }

  @Test
  void aListIsNotReusedWhereItsLengthDecidesTheTree() {
    Grammar grammar = Grammar.compile("s : '{' (x x)* '}' #even | '{' x* '}' #any ; x : 'a' ';' ;");
    Document document = grammar.open("{" + "a;".repeat(41) + "}");
    for (String label : List.of("even", "any", "even")) {
      document = document.edit(21, 21, "a;");
      assertThat(document.tree().label()).contains(label);
    }
  }

  @Test
  void changedRangesAreWhereTheStructureDiffers() {
    Document document = JSON.open("[[1, 2], [30], 4]");
    assertThat(document.changedRanges()).isEmpty();
    assertThat(document.edit(11, 11, "5").changedRanges()).isEmpty();
    assertThat(document.edit(0, 0, "  ").changedRanges()).isEmpty();
    assertThat(document.edit(10, 12, "true").changedRanges()).containsExactly(new Range(10, 14));
    assertThat(document.edit(3, 6, "").changedRanges()).containsExactly(new Range(3, 3));
    Document sum = Grammar.bundled("calc").open("1 + 2 * 3 - 4");
    assertThat(sum.edit(2, 3, "*").changedRanges()).containsExactly(new Range(0, 9));
  }

  @Test
  void anyTextHasTokens() {
    Document document = Grammar.bundled("java").open("class A { int a = b >> 1 # ; //c\n ) }");
    assertThat(document.tokens())
        .map(Token::text)
        .containsExactly("class A { int a = b >> 1 # ; //c ) }".split(" "));
    assertThat(document.tokens(21, 26))
        .map(Token::type)
        .containsExactly("'>>'", "INTEGER_LITERAL", Token.INVALID);
  }

  @Test
  void aDocumentDoesNotKeepTheOneBefore() {
    Document document = JSON.open("[" + "1, ".repeat(200) + "2 3]");
    document.errors();
    WeakReference<String> oldText = new WeakReference<>(document.text());
    document = document.edit(1, 1, "[], ");
    System.gc();
    assertThat(oldText.get()).isNull();
    assertThat(document.errors()).hasSize(1);
  }

  @Test
  void positionsFollowEditsOfLineBreaks() {
    Random random = new Random(1);
    Document document = JSON.open("[\r\n1,\r2\n]");
    for (int i = 0; i < 60; i++) {
      int start = random.nextInt(document.text().length() + 1);
      int end = Math.min(document.text().length(), start + random.nextInt(2));
      document = document.edit(start, end, List.of("", "\r", "\n", " \r\n").get(random.nextInt(4)));
      Document fresh = JSON.open(document.text());
      for (int offset = 0; offset <= fresh.text().length(); offset++) {
        assertThat(document.position(offset)).isEqualTo(fresh.position(offset));
      }
    }
  }

  @Test
  void badArgumentsAreRefused() {
    Document document = JSON.open("[]");
    assertThatThrownBy(() -> document.edit(1, 3, "")).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> document.position(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new Position(0, -1)).hasMessageContaining("count from 0");
  }

  @Test
  void positionsCountFromZeroInUtf16() {
    Document document = JSON.open("[\"😀\",\r\n1,\r2\n]");
    assertThat(List.of(0, 5, 6, 7, 8, 11, 14))
        .map(document::position)
        .map(at -> at.line() + ":" + at.column())
        .containsExactly("0:0", "0:5", "0:6", "0:6", "1:0", "2:0", "3:1");
    assertThat(document.offset(new Position(1, 1))).isEqualTo(9);
    assertThat(document.offset(new Position(0, 99))).isEqualTo(6);
    assertThat(document.offset(new Position(Integer.MAX_VALUE, Integer.MAX_VALUE))).isEqualTo(14);
  }
}
