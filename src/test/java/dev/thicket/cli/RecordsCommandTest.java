package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.RecordParser;
import dev.thicket.Tree;
import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsCommandTest {
  @TempDir Path folder;

  @Test
  void printsRecordsForAGrammar() {
    assertThat(Call.of("records", "json").out().lines().filter(line -> !line.isBlank()))
        .contains(
            "  sealed interface Value {}",
            "  record ObjectNode(List<Member> member) implements Value {}",
            "  record Member(String key, Value value) {}",
            "  record TrueToken() implements Value {}");
  }

  /** This also holds the analysis of a grammar's children to real trees. */
  @ParameterizedTest
  @ValueSource(strings = {"calc", "english", "go", "java", "json", "python"})
  void theRecordsCompileAndBindAndTakeTheSamples(String name) throws Exception {
    String source = Call.of("records", name).out();
    String[] root = source.replaceAll("(?s).*\\(grammar, (.*?)\\.class.*", "$1").split("\\.", -1);
    compile(Files.writeString(folder.resolve(root[0] + ".java"), source));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()});
        Stream<Path> samples = Files.list(Path.of("corpora", name))) {
      Grammar grammar = Grammar.bundled(name);
      RecordParser<?> parser = RecordParser.of(grammar, loader.loadClass(root[0] + "$" + root[1]));
      for (Path sample : samples.toList()) {
        Tree tree = grammar.parse(Input.read(sample));
        List<String> words =
            tree.descendants()
                .filter(node -> node.isToken() && node.name().matches("NAME|IDENTIFIER|NUMBER"))
                .map(Tree::text)
                .toList();
        assertThat(parser.convert(tree).toString())
            .isNotEmpty()
            .satisfies(shown -> words.forEach(word -> assertThat(shown).contains(word)));
      }
    }
  }

  @Test
  void recordsInAModuleNeedALookupUnlessTheyAreOpen() throws Exception {
    compile(
        Files.writeString(folder.resolve("module-info.java"), "module user { exports api; }"),
        Files.writeString(folder.resolve("Digit.java"), "package api; record Digit(int value) {}"),
        Files.writeString(
            folder.resolve("Access.java"),
            """
            package api;
            public class Access {
              public static final Object LOOKUP = java.lang.invoke.MethodHandles.lookup();
            }
            """));
    Configuration resolved =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(folder), ModuleFinder.of(), Set.of("user"));
    ClassLoader loader =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(resolved, getClass().getClassLoader())
            .findLoader("user");
    RecordParser.Builder<?> builder =
        RecordParser.builder(Grammar.compile("digit : /[0-9]/ ;"), loader.loadClass("api.Digit"));
    assertThatThrownBy(builder::build).hasMessageContaining("open its package to dev.thicket");
    builder.lookup(
        (MethodHandles.Lookup) loader.loadClass("api.Access").getField("LOOKUP").get(null));
    assertThat(builder.build().parse("7")).hasToString("Digit[value=7]");
  }

  private void compile(Path... files) {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    Stream.of(files).forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
