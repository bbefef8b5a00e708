package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the layout of the code to the picture in docs/architecture.md. */
class ArchitectureTest {
  /**
   * A package belongs to the longest of these that begins its name. It may import from its own
   * stage and from those of earlier rows, so the two engines never import each other.
   */
  private static final List<Set<String>> STAGES =
      List.of(
          Set.of(".internal.base"),
          Set.of(".internal.grammar"),
          Set.of(".internal.reader", ".internal.lexer"),
          Set.of(".internal.result"),
          Set.of(".internal.engine"),
          Set.of(".internal.engine.lr", ".internal.engine.relational", ".internal.editing"),
          Set.of(".internal.engine.strategy"),
          Set.of(".internal.analysis"),
          Set.of(".internal.compile"),
          Set.of(".internal"),
          Set.of(""),
          Set.of(".cli"));

  private static final Pattern MENTION =
      Pattern.compile("(?m)^(?:package|import)(?: static)? dev\\.thicket((?:\\.[a-z]\\w*)*)");

  private static List<Path> sources(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  /** The other packages that each package imports, named without {@code dev.thicket}. */
  private static Map<String, Set<String>> imports(String folder) throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Path file : sources(folder)) {
      List<String> names =
          MENTION.matcher(Files.readString(file)).results().map(m -> m.group(1)).toList();
      Set<String> used = imports.computeIfAbsent(names.get(0), name -> new TreeSet<>());
      used.addAll(names);
      used.remove(names.get(0));
    }
    return imports;
  }

  private static String stage(String name) {
    return row(name) >= 0 ? name : stage(name.substring(0, name.lastIndexOf('.')));
  }

  private static int row(String stage) {
    for (int row = 0; row < STAGES.size(); row++) {
      if (STAGES.get(row).contains(stage)) {
        return row;
      }
    }
    return -1;
  }

  @Test
  void aStageImportsOnlyEarlierOnes() throws IOException {
    Map<String, Set<String>> imports = imports("src/main/java/dev");
    assertThat(imports.get(""))
        .contains(".internal.engine.strategy")
        .noneMatch(name -> name.matches("\\.internal\\.engine\\.(lr\\.driver|relational).*"));
    imports.forEach(
        (user, used) ->
            assertThat(used)
                .as("what dev.thicket" + user + " imports")
                .allMatch(
                    name ->
                        stage(name).equals(stage(user)) || row(stage(name)) < row(stage(user))));
  }

  @Test
  void packagesImportEachOtherInNoCycle() throws IOException {
    for (String folder : List.of("src/main/java/dev", "jmh")) {
      Map<String, Set<String>> left = imports(folder);
      assertThat(left).hasSizeGreaterThan(1);
      int before;
      do {
        before = left.size();
        left.values().removeIf(used -> used.stream().noneMatch(left::containsKey));
      } while (left.size() < before);
      assertThat(left.keySet()).as("the packages in or above a cycle").isEmpty();
    }
  }

  @Test
  void eachPackageSaysWhatLivesThere() throws IOException {
    assertThat(sources("src/main/java/dev"))
        .allSatisfy(file -> assertThat(file.resolveSibling("package-info.java")).exists());
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(
            Stream.concat(sources("src/main/java").stream(), sources("jmh").stream())
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java")))
        .doesNotHaveDuplicates();
  }
}
