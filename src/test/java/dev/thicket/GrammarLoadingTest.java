package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grammars are found where projects keep them. */
class GrammarLoadingTest {
  private static final String PARSER = "parser grammar P; options { tokenVocab = L; } s : A B ;";
  private static final String LEXER = "lexer grammar L; import Common; A : 'a' ;";
  private static final String COMMON = "lexer grammar Common; B : 'b' ;";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void librariesAndMavensImportsAreSearched() throws Exception {
    Path parser = write("src/main/antlr4/org/example/P.g4", PARSER);
    write("src/main/antlr4/imports/Common.g4", COMMON);
    Path library = write("lib/L.g4", LEXER).getParent();
    assertThatThrownBy(() -> Grammar.compile(parser)).hasMessageContaining("Options.library");
    Grammar grammar = Grammar.compile(parser, Options.defaults().library(library));
    Files.delete(library.resolve("L.g4"));
    assertThat(Streams.copy(grammar).recognizes("ab")).isTrue();
  }

  /** A class for a jar to hold. */
  public static final class Anchor {}

  @Test
  void everyNotationLoadsFromAJar() throws Exception {
    Map<String, String> files =
        Map.of(
            "dev/thicket/P.g4",
            PARSER,
            "dev/thicket/L.g4",
            LEXER,
            "imports/Common.g4",
            COMMON,
            "g/b.y",
            "%token A %% s : A 'b' ;",
            "g/b.thicket",
            "A : /a/ ;",
            "g/t.thicket",
            "s : 'ab' ;");
    Path jar = folder.resolve("grammars.jar");
    String anchorFile = Anchor.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        InputStream anchor = Anchor.class.getResourceAsStream("/" + anchorFile)) {
      out.putNextEntry(new JarEntry(anchorFile));
      anchor.transferTo(out);
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    try (URLClassLoader loader =
        new URLClassLoader(new java.net.URL[] {jar.toUri().toURL()}, null)) {
      Class<?> anchor = loader.loadClass(Anchor.class.getName());
      for (String name : List.of("P.g4", "/g/b.y", "/g/t.thicket")) {
        assertThat(Grammar.compileResource(anchor, name).recognizes("ab")).as(name).isTrue();
      }
      assertThatThrownBy(() -> Grammar.compileResource(anchor, "Q.g4"))
          .isInstanceOf(NoSuchFileException.class);
    }
  }

  @Test
  void everyNotationLoadsFromStrings() {
    Options options = Options.defaults();
    assertThat(
            Grammar.compile(
                    Input.of("P.g4", PARSER),
                    options,
                    Input.of("L.g4", LEXER),
                    Input.of("x/Common.g4", COMMON))
                .recognizes("ab"))
        .isTrue();
    assertThat(
            Grammar.compile(
                    Input.of("b.y", "%token A %% s : A ;"),
                    options,
                    Input.of("b.thicket", "A : /a/ ;"))
                .recognizes("a"))
        .isTrue();
    assertThatThrownBy(() -> Grammar.compile("grammar G; s : 'a' ;"))
        .hasMessageContaining("Grammar.compile(Input.of(\"Name.g4\", text))");
  }

  @Test
  void aVocabularyMayBeACombinedGrammarOrATokensFile() {
    Input parser =
        Input.of("P.g4", "parser grammar P; options { tokenVocab = V; } s : ID '+' '-' ;");
    Input combined = Input.of("V.g4", "grammar V; t : '-' '+' ; PLUS : '+' ; ID : [a-z] ;");
    assertThat(Grammar.compile(parser, Options.defaults(), combined).recognizes("a+-")).isTrue();
    Grammar supplied =
        Grammar.compile(
            parser,
            Options.defaults(),
            Input.of("V.tokens", "T__0=1\nPLUS=2\nID=3\n'-'=1\n'+'=2\n"));
    assertThat(
            supplied.recognizes(
                Input.of("a+-")
                    .withTokens(
                        List.of(
                            Token.of("ID", "a", 0),
                            Token.of("PLUS", "+", 1),
                            Token.of("'-'", "-", 2)))))
        .isTrue();
    assertThat(supplied.warnings())
        .map(Diagnostic::message)
        .singleElement()
        .asString()
        .contains("no lexer");
  }
}
