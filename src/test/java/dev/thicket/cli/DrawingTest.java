package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DrawingTest {
  private static final String MARKUP = "<b>&amp;</b>";

  @TempDir Path folder = Path.of("");

  private String grammar(String text) throws IOException {
    return Files.writeString(folder.resolve("g.thicket"), text).toString();
  }

  /** The body of each page is well-formed XML. */
  private static Document body(Call call) throws Exception {
    String page = call.out();
    assertThat(page).startsWith("<!DOCTYPE html>").doesNotContain("<script", "src=", "http");
    String body = page.substring(page.indexOf("<body>"), page.indexOf("</html>"));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(body)));
  }

  private static List<String> texts(Document page, String tag) {
    NodeList nodes = page.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .map(Node::getTextContent)
        .toList();
  }

  @Test
  void theAnalysisHasTheReasonBothTreesAndEveryRule() throws Exception {
    String grammar = grammar("s : (e | '!')+ %sep ',' ; e : e '" + MARKUP + "' e #op | 'x' ;");
    Document page = body(Call.of("analyze", grammar, "--html"));
    assertThat(texts(page, "p").get(0)).startsWith("Runs on the XLR engine: it has 1 shift/reduce");
    assertThat(texts(page, "svg")).hasSize(4);
    assertThat(texts(page, "text")).contains("'" + MARKUP + "'", '"' + MARKUP + '"', "#op", "•");
    assertThat(texts(page, "b")).containsExactly("XLR", "reduce", "•", "shift", "•");
  }

  @Test
  void aTreeKeepsItsTextAsText() throws Exception {
    String grammar = grammar("s : word=/.+/ ;");
    Document page = body(Call.of("parse", grammar, "--format", "html", "--text", MARKUP));
    assertThat(texts(page, "text"))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("word: ")
        .contains(MARKUP);
    assertThat(texts(page, "b")).isEmpty();
  }

  /** Graphviz fails on a string of 16 kB, and would copy U+FFFF into an SVG, which is XML. */
  @ParameterizedTest
  @ValueSource(strings = {"parse", "trees"})
  void dotShortensALongTokenAndSpellsOutNoncharacters(String command) throws IOException {
    String text = "\uFFFF" + "a".repeat(17_000);
    String dot = Call.of(command, grammar("s : /.+/ ;"), "--format", "dot", "--text", text).out();
    assertThat(dot)
        .contains("\\\\uffffaaa", "aaa...")
        .doesNotContain("\uFFFF")
        .hasSizeLessThan(2000);
  }

  @Test
  void aForestMarksItsAmbiguitiesAndSharesTheRest() throws Exception {
    String grammar = grammar("e : e '+' e #add | 'x' ;");
    Document page = body(Call.of("trees", grammar, "--format", "html", "--text", "x+x+x"));
    assertThat(texts(page, "h1")).containsExactly("Forest of 2 trees");
    assertThat(texts(page, "text"))
        .startsWith("2 readings of \"x+x+x\"", "e #add")
        .filteredOn("e \"x\""::equals)
        .hasSize(3);
    String dot = Call.of("trees", grammar, "--format", "dot", "--text", "x+x+x+x").out();
    assertThat(dot.lines()).filteredOn(line -> line.contains("hexagon")).hasSize(3);
    assertThat(dot).containsOnlyOnce("3 readings of \\\"x+x+x+x\\\"");
  }

  @Test
  void anInfiniteForestIsAFiniteGraph() throws Exception {
    String grammar = grammar("s : s | 'a' t* ; t : | 'b' ;");
    Document page = body(Call.of("trees", grammar, "--format", "html", "--text", "ab"));
    assertThat(texts(page, "h1")).containsExactly("Forest of infinitely many trees");
    assertThat(texts(page, "text")).hasSizeLessThan(40).contains("\"a\"", "\"b\"");
  }

  @Test
  void depthOverflowsNoStack() {
    String deep = "(".repeat(20_000) + "1" + ")".repeat(20_000);
    for (String command : List.of("parse", "trees")) {
      assertThat(Call.of(command, "calc", "--format", "html", "--text", deep).out())
          .endsWith("</html>\n");
    }
  }
}
