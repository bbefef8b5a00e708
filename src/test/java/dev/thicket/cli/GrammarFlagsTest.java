package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that say how a grammar is loaded. */
class GrammarFlagsTest {
  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  @Test
  void importsAreFoundInEachLibraryInOrder() throws IOException {
    String grammar = write("G.g4", "grammar G; import X, Y; s : A B ;");
    write("one/X.g4", "lexer grammar X; A : 'a' ;");
    write("two/X.g4", "lexer grammar X; A : 'z' ;");
    write("two/Y.g4", "lexer grammar Y; B : 'b' ;");
    String one = folder.resolve("one").toString();
    String two = folder.resolve("two").toString();
    assertThat(Call.of("parse", grammar, "--lib", one, "--lib", two, "--text", "ab"))
        .isEqualTo(new Call(0, "(s \"a\" \"b\")\n", ""));
    assertThat(Call.of("parse", grammar, "--lib", one, "--text", "ab").err())
        .contains("there is no file 'Y.g4'", "--lib");
  }

  @Test
  void ignoringCaseKeepsTheTextAsGiven() throws IOException {
    String grammar = write("G.g4", "grammar G; s : 'GO' ID ; ID : [A-Z]+ ; WS : ' ' -> skip ;");
    assertThat(Call.of("parse", grammar, "--ignore-case", "--text", "Go home"))
        .isEqualTo(new Call(0, "(s \"Go\" \"home\")\n", ""));
    assertThat(Call.of("parse", grammar, "--text", "Go home").status()).isEqualTo(1);
  }

  @Test
  void aTestOfACharacterIgnoresCaseToo() throws IOException {
    String grammar = write("G.g4", "grammar G; s : A ; A : 'A' {_input.LA(1) == 'B'}? . ;");
    assertThat(Call.of("check", grammar, "--ignore-case", "--text", "ab").status()).isZero();
    assertThat(Call.of("check", grammar, "--ignore-case", "--text", "ac").status()).isEqualTo(1);
    assertThat(Call.of("check", grammar, "--text", "Ab").status()).isEqualTo(1);
  }
}
