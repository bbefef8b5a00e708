package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way in which bytes can be misread has a message, whose advice works. */
class EncodingsTest {
  @TempDir Path folder;

  private String file(String name, String text, Charset encoding) throws IOException {
    return Files.writeString(folder.resolve(name), text, encoding).toString();
  }

  @Test
  void aGrammarInALegacyEncoding() throws IOException {
    String grammar = file("old one.thicket", "s :\r\n 'é' ;", ISO_8859_1);
    String error = ":2:3: error: 0xE9 is not valid UTF-8; name its encoding with --encoding\n";
    assertThat(Call.of("analyze", grammar)).isEqualTo(new Call(2, "", grammar + error));
    assertThat(Call.of("analyze", grammar, "--encoding", "latin1").status()).isZero();
    assertThat(Call.of("parse", grammar, "--encoding", "latin1", "--text", "é").out())
        .isEqualTo("(s \"é\")\n");
  }

  @Test
  void aMessagesFileInALegacyEncoding() throws IOException {
    String file = file("fr.errors", "input: 1 +\r\nmessage: opérande manquant\r\n", ISO_8859_1);
    assertThat(Call.of("check", "calc", "--text", "2+", "--messages", file).err())
        .contains("fr.errors:2:12: error: 0xE9", "--encoding");
    assertThat(Call.of("check", "calc", "--text=2+", "--messages", file, "--encoding=latin1").err())
        .startsWith("text:1:3: error: opérande manquant\n");
  }

  @Test
  void anInputInUtf16WithoutAMark() throws IOException {
    String input = file("wide.json", "[1]", UTF_16LE);
    assertThat(Call.of("count", "json", input).err())
        .endsWith("\nthis looks like UTF-16LE with no byte-order mark; try --encoding UTF-16LE\n");
    assertThat(Call.of("count", "json", input, "--encoding", "UTF-16LE").out()).isEqualTo("1\n");
  }

  @Test
  void anArgumentThatTheJvmCouldNotDecode() {
    Call call = Call.of("parse", "json", "--text", "\"\uFFFD\"");
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).startsWith("error: argument 4 has bytes that are not valid");
    assertThat(Call.withInput("\"\uFFFD\"", "count", "json", "-").out()).isEqualTo("1\n");
  }

  @Test
  void anArchiveFromWindows() throws IOException {
    Path zip = folder.resolve("old.zip");
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(zip), Charset.forName("IBM437"))) {
      out.putNextEntry(new ZipEntry("café.json"));
      out.write('1');
    }
    assertThat(Call.of("count", "json", zip.toString(), "--names").out())
        .isEqualTo(zip + "!/café.json\t1\n");
  }
}
