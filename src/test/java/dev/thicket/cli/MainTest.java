package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MainTest {

  @TempDir Path folder;

  @Test
  void inputsMayStandOnBothSidesOfAFlag() throws IOException {
    String one = Files.writeString(folder.resolve("one"), "1").toString();
    String two = Files.writeString(folder.resolve("two"), "2").toString();
    Call apart = Call.of("parse", "calc", one, "--names", two);
    assertThat(apart.status()).isZero();
    assertThat(apart).isEqualTo(Call.of("parse", "calc", "--names", one, two));
  }

  private String file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void parsePrintsEachTreeInOrder() throws IOException {
    Call call =
        Call.withInput("[]", "parse", "grammars/json.thicket", file("a b.json", "\"é\""), "-");
    assertThat(call)
        .isEqualTo(new Call(0, "(json \"\\\"é\\\"\")\n(json (array \"[\" \"]\"))\n", ""));
  }

  @Test
  void outlineShowsFieldsLabelsAndTypes() {
    assertThat(Call.of("parse", "calc", "--text", "-1+2", "--format", "text").out())
        .isEqualTo(
            """
            expr #add
              left: expr #neg
                "-"
                expr #number
                  NUMBER "1"
              "+"
              right: expr #number
                NUMBER "2"
            """);
  }

  @Test
  void jsonAndDotKeepTextAsText() throws IOException {
    String grammar = file("any.thicket", "s : e word=ANY ; e : ; ANY : /[\\s\\S]+/ ;");
    String text = "\"];\\N&lt;\u001b[2J\n";
    JsonNode tree =
        new ObjectMapper()
            .readTree(Call.of("parse", grammar, "--text", text, "--format", "json").out());
    assertThat(tree.at("/children/0/children").size()).isZero();
    assertThat(tree.at("/children/1/text").asText()).isEqualTo(text);
    assertThat(tree.at("/children/1/field").asText()).isEqualTo("word");
    assertThat(Call.of("parse", grammar, "--text", text, "--format", "dot").out())
        .isEqualTo(
            """
            digraph tree {
              ordering=out;
              n0 [label="s"];
              n1 [label="e"];
              n0 -> n1;
              n2 [label="ANY \\"\\\\\\"];\\\\\\\\N&amp;lt;\\\\u001b[2J\\\\n\\"", shape=box];
              n0 -> n2 [label="word"];
            }
            """);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatPrintsDeepTrees(TreeFormat format) {
    String deep = "[".repeat(30_000) + "]".repeat(30_000);
    Call call = Call.of("parse", "json", "--text", deep, "--format", format.name());
    assertThat(call.out().split("array", -1)).hasSize(30_001);
  }

  @Test
  void checkReportsEachBadFileAndGoesOn() throws IOException {
    file("in/good.json", "[1]");
    String bad = file("in/sub/bad.json", "[1,\n 2 3]");
    file("in/notes.txt", "not json");
    Call call = Call.of("check", "json", folder.resolve("in").toString(), "--glob", "**.json");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err())
        .isEqualTo(
            bad + ":2:4: error: unexpected number '3'; expected ',' or ']'\n   2 3]\n     ^\n");
    assertThat(call.out()).matches("2 files, 1 failure, 0.0 MB in .* s, .* MB/s\n");
  }

  @Test
  void archivesAreReadInOrderOnAllCores() throws IOException {
    Path zip = folder.resolve("many.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (int i = 0; i < 200; i++) {
        out.putNextEntry(new ZipEntry("dir/" + i + (i % 2 == 0 ? ".json" : ".txt")));
        out.write(Integer.toString(i).getBytes(UTF_8));
      }
    }
    List<String> expected =
        IntStream.range(0, 100)
            .mapToObj(i -> zip + "!/dir/" + 2 * i + ".json\t(json \"" + 2 * i + "\")")
            .toList();
    Call call = Call.of("parse", "json", zip.toString(), "--glob", "**.json", "--names");
    assertThat(call.out().lines()).containsExactlyElementsOf(expected);
  }

  @Test
  void unreadableFilesAreNamedAndTheRestGoOn() throws IOException {
    Path latin = Files.writeString(folder.resolve("latin.json"), "[\n\"é\"]", ISO_8859_1);
    Path wide = Files.writeString(folder.resolve("wide.json"), "\"é\"", UTF_16);
    String broken = file("broken.zip", "no archive at all, only some text");
    Call call = Call.of("count", "json", "missing.json", latin.toString(), broken, wide.toString());
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEqualTo("1\n");
    assertThat(call.err().lines())
        .containsExactly(
            "missing.json: error: no such file or folder",
            latin + ":2:2: error: 0xE9 is not valid UTF-8; name its encoding with --encoding",
            broken + ": error: zip END header not found");
    assertThat(Call.of("count", "json", latin.toString(), "--encoding", "latin1").out())
        .isEqualTo("1\n");
  }

  @Test
  void anInputThatAForcedEngineGivesUpOnIsNamedAndTheRestGoOn() throws IOException {
    String grammar = file("g.thicket", "s : s s | 'a' ;");
    String hard = file("hard.txt", "a".repeat(40));
    Call call = Call.of("count", grammar, "--engine", "xlr", hard, file("easy.txt", "aaa"));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEqualTo("2\n");
    assertThat(call.err()).contains(hard + ": error: the engine gave up on it:\n", "fork budget");
  }

  @Test
  void countPrintsALineForEachInput() throws IOException {
    String grammar = file("g.thicket", "s : s s | 'a' | t ; t : t | 'b' ;");
    Call call = Call.of("count", grammar, "--text", "aaaa", "--text", "c", "--text", "b");
    assertThat(call.out()).isEqualTo("5\n0\ninfinite\n");
    assertThat(call.status()).isEqualTo(1);
  }

  @Test
  void treesStopsAtTheLimitAndSaysSo() throws IOException {
    String grammar = file("g.thicket", "s : t ; t : 'a' | t ;");
    assertThat(Call.of("trees", grammar, "--text", "a", "--limit", "2", "--start", "t"))
        .isEqualTo(
            new Call(
                0,
                "(t \"a\")\n(t (t \"a\"))\n",
                "showing 2 of infinitely many; see more with --limit\n"));
  }

  @Test
  void ambiguityCanBeShownOrRejected() {
    String sample = "corpora/english/telescope.txt";
    assertThat(Call.of("trees", "english", sample, "--ambiguities").out())
        .startsWith(sample + ":1:3: warning: 'verb_phrase' matches this in 2 ways\n");
    assertThat(Call.of("parse", "english", sample, "--reject-ambiguity").status()).isEqualTo(1);
  }

  @Test
  void analyzeGivesTheEngineAsJson() throws IOException {
    Call call = Call.of("analyze", "calc", "--engine", "relational", "--format", "json");
    JsonNode analysis = new ObjectMapper().readTree(call.out());
    assertThat(analysis.get("engine").asText()).isEqualTo("RELATIONAL");
    assertThat(analysis.get("rules").asInt()).isEqualTo(1);
  }

  @Test
  void analyzeBuildsTheTablesThatAreAskedFor() throws IOException {
    String grammar = file("k.thicket", "s : x 'c' 'a' | y 'c' 'b' ; x : 'c' ; y : 'c' ;");
    assertThat(Call.of("analyze", grammar, "--tables", "lalr", "--format", "json").out())
        .contains("\"tables\":\"LALR\",\"states\":10,\"shiftReduce\":0,\"reduceReduce\":1");
    assertThat(Call.of("analyze", grammar, "--lookahead", "2").out())
        .contains("engine: LR (it is LR(2))", "tables: PARTITIONED", "reduceReduce: 0");
    Call tooFar = Call.of("analyze", grammar, "--lookahead", "9");
    assertThat(tooFar.status()).isEqualTo(2);
    assertThat(tooFar.err()).contains("expected a number from 1 to 4").doesNotContain("\tat ");
  }

  @Test
  void grammarErrorsAndWarningsGoToStandardError() throws IOException {
    Call bad = Call.of("check", file("bad.thicket", "s : itm ; item : 'a' ;"), "--text", "a");
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).contains("bad.thicket:1:5: error:", "did you mean 'item'?");
    Call odd = Call.of("count", file("odd.thicket", "s : 'a' ; t : 'b' ;"), "--text", "a");
    assertThat(odd.status()).isZero();
    assertThat(odd.err()).contains("odd.thicket:1:11: warning:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parse json                           | Missing input
          parse jsn --text 1                   | no bundled grammar is named 'jsn'
          parse no/such.thicket --text 1       | no/such.thicket: error: no such file
          parse json --text 1 --format xml     | --format
          parse json --text 1 --start membr    | did you mean 'member'?
          parse json grammars --glob *.nothing | no file in it matches the glob *.nothing
          parse json grammars --glob [         | --glob
          trees json --text 1 --text 2         | trees takes one input, but got 2
          parse json --text 123 --max input-size=2 | text: error: the input has 3 characters
          trees json --text [1,2,3,4,5,6,7,8,9] --format dot --max parse-memory=9 | text: error: the input needs more
          parse json --text 1 --max size=2     | expected LIMIT=N
          pars json                            | Did you mean: thicket parse
          """)
  void aBadCallSaysWhy(String line, String message) {
    Call call = Call.of(line.split(" "));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void helpGoesToStandardOutput() {
    assertThat(Call.of("--help").out()).contains("parse", "check", "count", "trees", "analyze");
    assertThat(Call.of("parse", "--help").out()).contains("--glob", "--engine", "--format");
  }
}
