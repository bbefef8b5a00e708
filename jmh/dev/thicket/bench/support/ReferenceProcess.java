package dev.thicket.bench.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.Input;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A language's own parser, in a process that runs a program of {@code jmh/references}.
 *
 * <p>A request and its reply are each a line with a word and a length, and then that many bytes.
 * The word of a reply is {@code ok} or {@code error}.
 */
public final class ReferenceProcess implements AutoCloseable {
  private record Reply(boolean ok, String text) {}

  private final Process process;
  private final InputStream replies;

  public ReferenceProcess(Language language) throws IOException {
    process =
        new ProcessBuilder(language.command())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    replies = new BufferedInputStream(process.getInputStream());
  }

  /** The parser's name and version. */
  public String version() throws IOException {
    return demand("version", "");
  }

  /** Those of the files that the parser accepts, decoded as it decodes them. */
  public Corpus read(List<Path> files) throws IOException {
    List<Input> accepted = new ArrayList<>();
    for (Path file : files) {
      Reply reply = ask("read", Files.readAllBytes(file));
      if (reply.ok()) {
        accepted.add(Input.of(file.toString(), reply.text()));
      }
    }
    if (accepted.isEmpty()) {
      throw new IOException("the reference parser accepts none of the files");
    }
    return new Corpus(accepted);
  }

  /** The message of the first error in a text. */
  public Optional<String> error(String text) throws IOException {
    Reply reply = ask("check", text.getBytes(UTF_8));
    return reply.ok() ? Optional.empty() : Optional.of(reply.text());
  }

  /** The spans in the parser's tree of a text that it accepts. */
  public List<NodeSpan> spans(String text) throws IOException {
    int[] offsets = charOffsets(text.getBytes(UTF_8));
    return demand("spans", text)
        .lines()
        .map(line -> line.split(" "))
        .map(
            words ->
                new NodeSpan(
                    NodeSpan.Kind.valueOf(words[0]),
                    offsets[Integer.parseInt(words[1])],
                    offsets[Integer.parseInt(words[2])]))
        .toList();
  }

  /** Adds a text to those that {@link #secondsToParse} parses. */
  public void keep(String text) throws IOException {
    demand("keep", text);
  }

  /** Times one pass from the kept texts to their trees, inside the other process. */
  public double secondsToParse() throws IOException {
    return Double.parseDouble(demand("time", ""));
  }

  /** As {@link #secondsToParse}, with a visit to every node of each tree. */
  public double secondsToParseAndVisit() throws IOException {
    return Double.parseDouble(demand("visit", ""));
  }

  private static int[] charOffsets(byte[] utf8) {
    int[] offsets = new int[utf8.length + 1];
    for (int i = 0; i < utf8.length; i++) {
      boolean continues = (utf8[i] & 0xC0) == 0x80;
      boolean beginsPair = (utf8[i] & 0xF8) == 0xF0;
      offsets[i + 1] = offsets[i] + (continues ? 0 : beginsPair ? 2 : 1);
    }
    return offsets;
  }

  private String demand(String request, String text) throws IOException {
    Reply reply = ask(request, text.getBytes(UTF_8));
    if (!reply.ok()) {
      throw new IOException("the reference parser refused '" + request + "': " + reply.text());
    }
    return reply.text();
  }

  private Reply ask(String request, byte[] bytes) throws IOException {
    OutputStream requests = process.getOutputStream();
    requests.write((request + " " + bytes.length + "\n").getBytes(UTF_8));
    requests.write(bytes);
    requests.flush();
    boolean ok = readUpTo(' ').equals("ok");
    return new Reply(ok, new String(replies.readNBytes(Integer.parseInt(readUpTo('\n'))), UTF_8));
  }

  private String readUpTo(char end) throws IOException {
    StringBuilder word = new StringBuilder();
    for (int c = replies.read(); c != end; c = replies.read()) {
      if (c < 0) {
        throw new EOFException("the reference parser has stopped");
      }
      word.append((char) c);
    }
    return word.toString();
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
  }
}
