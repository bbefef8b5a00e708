package dev.thicket.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void aLongRunAtATerminalShowsALineAndErasesIt() {
    CompletableFuture<String> result = new CompletableFuture<String>().orTimeout(60, SECONDS);
    StringWriter err =
        new StringWriter() {
          @Override
          public void flush() {
            result.complete("done");
          }
        };
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(),
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(err),
            true);
    try (Progress progress = new Progress(terminal, 7)) {
      assertThat(progress.await(result, 3, 2_500_000)).isEqualTo("done");
    }
    assertThat(err.toString()).startsWith("\r3 of 7 files, 2.5 MB, ").endsWith("\r\033[K");
  }
}
