package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindCommandTest {
  @TempDir Path folder;

  private Call rewrite(String template, String... more) {
    List<String> arguments =
        new ArrayList<>(List.of("find", "json", "[$X]", folder.toString(), "--rewrite", template));
    arguments.addAll(List.of(more));
    return Call.of(arguments.toArray(String[]::new));
  }

  @Test
  void printsEachMatchWithItsPlace() {
    assertThat(Call.of("find", "json", "[$X]", "--text", "[\n\t[\"\u009b\"]]"))
        .isEqualTo(new Call(0, "text:1:1: [\n\t[\"\\u009b\"]]\ntext:2:2: [\"\\u009b\"]\n", ""));
    assertThat(Call.of("find", "json", "[$$$A]", "--text", "[1,\n2]", "--format", "json").out())
        .isEqualTo(
            """
            {"file":"text","line":1,"column":1,"endLine":2,"endColumn":3,"start":0,"end":6,\
            "rule":"array","text":"[1,\\n2]","holes":{"A":"1,\\n2"}}
            """);
    assertThat(Call.of("find", "json", "[$X]", "--text", "1")).isEqualTo(new Call(0, "", ""));
  }

  @Test
  void aBadCallIsRefusedBeforeAnyInputIsRead() {
    assertThat(
            List.of(
                Call.of("find", "json", "[$X", "--text", "1"),
                Call.of("find", "json", "[$X]", "--text", "1", "--rewrite", "$Y"),
                Call.of("find", "json", "[$X]", "--text", "1", "--write"),
                Call.of(
                    "find", "json", "[$X]", "--text", "1", "--rewrite", "1", "--format", "json")))
        .allSatisfy(call -> assertThat(call.status()).isEqualTo(2))
        .map(call -> call.err().substring(0, 12))
        .containsExactly("pattern:1:4:", "template:1:1", "--write need", "--rewrite an");
  }

  @Test
  void withoutWriteItOnlyShowsADiff() throws IOException {
    Path file = Files.writeString(folder.resolve("a.json"), "[1]\r\n");
    assertThat(rewrite("$X").out()).contains("+++ " + file, "@@ -1,1 +1,1 @@\n-[1]", "+1");
    assertThat(file).hasContent("[1]\r\n");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "ISO-8859-1, false"
  })
  void aFileKeepsItsEncoding(String name, boolean hasMark) throws IOException {
    Charset encoding = Charset.forName(name);
    String mark = hasMark ? "\uFEFF" : "";
    Path file = Files.write(folder.resolve("a.json"), (mark + "[\"é\"]\r\n").getBytes(encoding));
    assertThat(rewrite("[$X, 0]", "--write", "--encoding", hasMark ? "UTF-8" : name))
        .isEqualTo(new Call(0, "rewrote " + file + "\n", ""));
    assertThat(file).hasBinaryContent((mark + "[\"é\", 0]\r\n").getBytes(encoding));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileKeepsItsPermissionsAndItsLinksAndIsRewrittenOnce() throws IOException {
    Path file = Files.writeString(folder.resolve("z.json"), "[1]");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("a.json"), file);
    assertThat(rewrite("[[$X]]", "--write").status()).isZero();
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("[[1]]");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rwxr-----");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aFileKeepsTheSpecialBitsOfItsMode() throws IOException {
    Path file = Files.writeString(folder.resolve("script"), "1 * 2");
    assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("unix"));
    Files.setAttribute(file, "unix:mode", 04751);
    Call.of("find", "calc", "$A * 2", file.toString(), "--rewrite", "$A + $A", "--write");
    assertThat(file).hasContent("1 + 1");
    assertThat((int) Files.getAttribute(file, "unix:mode") & 07777).isEqualTo(04751);
  }

  @Test
  void aFileThatIsOrWouldBeBrokenIsReportedAndLeftAlone() throws IOException {
    Map<String, String> texts = Map.of("a", "[1] ]", "b", "{", "c", "[2]", "d", "[\"k\"]");
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Files.writeString(folder.resolve(text.getKey()), text.getValue());
    }
    Call call = rewrite("{$X: 0}", "--write");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err())
        .contains(
            "a:1:5: error", "b:1:2: error", "c:1:1: error: the rewritten text would not parse");
    List.of("a", "b", "c")
        .forEach(name -> assertThat(folder.resolve(name)).hasContent(texts.get(name)));
    assertThat(folder.resolve("d")).hasContent("{\"k\": 0}");
  }

  @Test
  void whatCannotBeWrittenBackIsRefused() throws IOException {
    Path file = Files.write(folder.resolve("a.json"), "[1]".getBytes(ISO_8859_1));
    Call call = rewrite("\"中\"", "--write", "--encoding", "ISO-8859-1", "--text", "[1]");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err())
        .contains("cannot be written in ISO-8859-1", "text: error: --write changes only files");
    assertThat(file).hasContent("[1]");
  }
}
