package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.Input;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchTest {
  @Test
  void everyCoreTakesAnInputAndTheOutputKeepsTheirOrder() {
    int cores = Runtime.getRuntime().availableProcessors();
    List<String> names = IntStream.range(0, cores).mapToObj(Integer::toString).toList();
    List<CompletableFuture<Boolean>> done =
        Stream.generate(CompletableFuture<Boolean>::new).limit(cores).toList();
    // Each waits for the next, so all must be under way at once, and they end in reverse.
    Function<Input, Outcome> job =
        input -> {
          int index = Integer.parseInt(input.name());
          if (index + 1 < cores) {
            done.get(index + 1).orTimeout(30, TimeUnit.SECONDS).join();
          }
          done.get(index).complete(true);
          return Outcome.accepted(input.name());
        };
    StringWriter out = new StringWriter();
    PrintWriter writer = new PrintWriter(out);
    new ParallelBatch(new Terminal(InputStream.nullInputStream(), writer, writer, false), false)
        .run(
            names.stream()
                .map(name -> new Inputs.Item(name, UTF_8, () -> new byte[0], null))
                .toList(),
            job);
    assertThat(out.toString().lines()).containsExactlyElementsOf(names);
  }
}
