package dev.thicket.bench.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The program of the npm package {@code @ast-grep/cli}, which the variable AST_GREP may name. */
public final class AstGrep {
  private AstGrep() {}

  /** The command that searches all files of a language under a folder, with one match a line. */
  public static List<String> command(String language, String pattern, Path folder) {
    return List.of(
        System.getenv().getOrDefault("AST_GREP", "ast-grep"),
        "run",
        "--lang=" + language,
        "--pattern=" + pattern,
        "--json=stream",
        "--no-ignore=hidden",
        "--no-ignore=vcs",
        folder.toString());
  }

  /** The lines that a command prints. */
  public static List<String> output(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }
}
