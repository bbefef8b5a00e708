package dev.thicket.bench.speed.editing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.bench.support.Corpus;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;

/** tree-sitter, in a process that runs {@code jmh/references/keys.py} and times itself. */
final class TreeSitter implements AutoCloseable {
  private final Process process;
  private final BufferedReader replies;

  TreeSitter(Path folder, EditedLanguage language) throws IOException {
    process =
        new ProcessBuilder(
                System.getenv().getOrDefault("PYTHON", "python3"),
                Corpus.root().resolve("jmh/references/keys.py").toString(),
                folder.toAbsolutePath().toString(),
                language.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    replies = process.inputReader(UTF_8);
  }

  /** The nanoseconds for each code point that is typed into a text at an offset. */
  long[] type(String text, int offset, String typed) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    byte[] keys = typed.getBytes(UTF_8);
    int before = text.substring(0, offset).getBytes(UTF_8).length;
    OutputStream requests = process.getOutputStream();
    requests.write((bytes.length + " " + before + " " + keys.length + "\n").getBytes(UTF_8));
    requests.write(bytes);
    requests.write(keys);
    requests.flush();
    String reply = replies.readLine();
    if (reply == null) {
      throw new EOFException("tree-sitter has stopped");
    }
    return Stream.of(reply.split(" ")).mapToLong(Long::parseLong).toArray();
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
  }
}
