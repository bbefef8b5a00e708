package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the examples in the manual. The Java blocks of a page are one method, apart from those that
 * declare an interface. In the method a line {@code expression; // text} says what the expression
 * prints as. In a console block each command is followed by its output, or by the start of that and
 * three dots.
 */
class DocumentationTest {
  private static final Pattern CLAIM = Pattern.compile("(?m)^ *([^ /].*?); +// (.*)$");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  private static List<String> blocks(String page, String language) throws IOException {
    String text = Files.readString(Path.of(page)).replace("\r\n", "\n");
    Pattern block = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$");
    List<String> blocks = block.matcher(text).results().map(found -> found.group(1)).toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/tutorial.md",
        "docs/abnf.md",
        "docs/completion.md",
        "docs/editors.md",
        "docs/records.md",
        "docs/search.md",
        "docs/conflicts.md",
        "docs/semirings.md",
        "docs/limits.md"
      })
  void javaExamplesHaveTheValuesShown(String page, @TempDir Path folder) throws Exception {
    Map<Boolean, String> parts =
        blocks(page, "java").stream()
            .collect(
                Collectors.partitioningBy(
                    block -> block.startsWith("interface "), Collectors.joining()));
    String code = parts.get(false);
    List<String> claimed = CLAIM.matcher(code).results().map(claim -> claim.group(2)).toList();
    String body = CLAIM.matcher(code).replaceAll("shown.add(String.valueOf($1));");
    String source =
        """
        import dev.thicket.*; import java.math.*; import java.util.*;
        import java.util.function.*; import java.util.stream.*;
        public class Example { public static void run(List<String> shown) throws Exception {
        """
            + body
            + "}}"
            + parts.get(true);
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();

    List<String> shown = new ArrayList<>();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("run", List.class).invoke(null, shown);
    }
    assertThat(shown).isNotEmpty().isEqualTo(claimed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/command-line.md",
        "docs/completion.md",
        "docs/records.md",
        "docs/search.md",
        "docs/conflicts.md",
        "docs/semirings.md"
      })
  void commandsPrintWhatIsShown(String page) throws IOException {
    String[] examples = String.join("", blocks(page, "console")).split("\\$ bin/thicket ", -1);
    for (String example : List.of(examples).subList(1, examples.length)) {
      String[] commandAndOutput = example.split("\n", 2);
      Call call =
          Call.of(
              WORD.matcher(commandAndOutput[0])
                  .results()
                  .map(word -> word.group(word.group(1) == null ? 2 : 1))
                  .toArray(String[]::new));
      String shown = commandAndOutput[1];
      if (shown.endsWith("\n...\n")) {
        assertThat(call.err() + call.out())
            .startsWith(shown.substring(0, shown.lastIndexOf("...")));
      } else {
        assertThat(call.err() + call.out()).isEqualTo(shown);
      }
    }
  }
}
