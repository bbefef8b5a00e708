package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.RecordParser;
import dev.thicket.Tree;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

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
  void aRecordThatWouldBeTooWideSaysWhatItLeavesOut() throws Exception {
    String fields =
        IntStream.range(0, 252).mapToObj(i -> "f" + i + "=X").collect(Collectors.joining(" "));
    Path file =
        Files.writeString(folder.resolve("w.thicket"), "row : " + fields + " ; X : /x|y/ ;");
    Call call = Call.of("records", file.toString());
    assertThat(call.err()).contains("warning: Row leaves out 2 of its 252 components");
    assertThat(call.out()).contains("  // String f250, String f251\n");
    compile(
        Files.writeString(folder.resolve("WSyntax.java"), call.out()),
        Files.writeString(
            folder.resolve("Wide.java"),
            call.out().replace("WSyntax", "Wide").replace("f249)", "f249, String f250)")));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Grammar grammar = Grammar.compile(file);
      assertThat(
              RecordParser.of(grammar, loader.loadClass("WSyntax$Row"))
                  .parse("x".repeat(249) + "yxx")
                  .toString())
          .endsWith("f248=x, f249=y]");
      assertThatThrownBy(() -> RecordParser.of(grammar, loader.loadClass("Wide$Row")))
          .hasMessageContaining("Row has more than 250 components");
    }
  }

  @Test
  void worksWithThicketAndTheRecordsOnTheModulePath() throws Exception {
    Path thicket = folder.resolve("thicket");
    Path classes = locationOf(Grammar.class);
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.toList()) {
        Files.copy(file, thicket.resolve(classes.relativize(file).toString()));
      }
    }
    Path fastutil = locationOf(IntList.class);
    compileModule(
        thicket,
        List.of(fastutil, locationOf(CommandLine.class), locationOf(Nullable.class)),
        Path.of("src/main/java/module-info.java"));
    Path user = folder.resolve("user");
    compileModule(
        user,
        List.of(thicket, fastutil),
        Files.writeString(
            folder.resolve("module-info.java"),
            "module user { requires dev.thicket; exports api; opens opened to dev.thicket; }"),
        Files.writeString(folder.resolve("A.java"), "package api; public record A(int value) {}"),
        Files.writeString(folder.resolve("B.java"), "package opened; record B(int value) {}"),
        Files.writeString(folder.resolve("C.java"), "package api; record C(int value) {}"),
        Files.writeString(
            folder.resolve("Use.java"),
            """
            package api;
            import dev.thicket.*;
            public class Use {
              public static String parse(String type, boolean looksUp) throws Exception {
                var builder = RecordParser.builder(Grammar.compile("s : value=/[0-9]/ ;"), Class.forName(type));
                try {
                  return "" + (looksUp ? builder.lookup(java.lang.invoke.MethodHandles.lookup()) : builder).build().parse("7");
                } catch (GrammarException refused) {
                  return refused.getMessage();
                }
              }
            }
            """));
    Configuration resolved =
        ModuleLayer.boot()
            .configuration()
            .resolve(ModuleFinder.of(thicket, fastutil, user), ModuleFinder.of(), Set.of("user"));
    Method parse =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(resolved, ClassLoader.getPlatformClassLoader())
            .findLoader("user")
            .loadClass("api.Use")
            .getMethod("parse", String.class, boolean.class);
    assertThat(parse.invoke(null, "api.A", false)).isEqualTo("A[value=7]");
    assertThat(parse.invoke(null, "opened.B", false)).isEqualTo("B[value=7]");
    assertThat(parse.invoke(null, "api.C", true)).isEqualTo("C[value=7]");
    assertThat((String) parse.invoke(null, "api.C", false))
        .contains("open its package to dev.thicket");
  }

  private static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private static void compileModule(Path output, List<Path> modules, Path... files) {
    String path =
        modules.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    javac(List.of("-d", output.toString(), "-cp", output.toString(), "-p", path), files);
  }

  private void compile(Path... files) {
    javac(List.of("-d", folder.toString()), files);
  }

  private static void javac(List<String> options, Path... files) {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(options);
    Stream.of(files).forEach(file -> arguments.add(file.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
  }
}
