package dev.thicket.bench.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.Input;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Texts in memory, in order of name. */
public record Corpus(List<Input> inputs) {
  /** The project's folder. */
  public static Path root() {
    return Path.of(System.getProperty("thicket.root", "."));
  }

  /** Something that {@code corpora/gather} makes. */
  public static Path gathered(String name) throws IOException {
    Path path = root().resolve("corpora/large").resolve(name);
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString(), null, "run corpora/gather first");
    }
    return path;
  }

  /** The files with a suffix in a folder or an archive, or the one file that the path is. */
  public static Corpus read(Path path, String suffix) throws IOException {
    if (!path.toString().matches(".*\\.(zip|jar)")) {
      return walk(path, suffix);
    }
    try (FileSystem archive = FileSystems.newFileSystem(path)) {
      return walk(archive.getPath("/"), suffix);
    }
  }

  private static Corpus walk(Path top, String suffix) throws IOException {
    List<Input> inputs = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(top)) {
      for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
        if (file.toString().endsWith(suffix)) {
          inputs.add(Input.decode(file.toString(), Files.readAllBytes(file), UTF_8));
        }
      }
    }
    if (inputs.isEmpty()) {
      throw new NoSuchFileException(top.toString(), null, "no file ends in " + suffix);
    }
    return new Corpus(inputs);
  }

  /** Files at even distances, of about a size in all; every file if they are no larger. */
  public Corpus sample(double megabytes) {
    return new Corpus(every(megabytes() / megabytes, inputs));
  }

  /** The first item, and those at multiples of a distance from it. */
  public static <T> List<T> every(double distance, List<T> items) {
    int step = (int) Math.max(1, Math.round(distance));
    return IntStream.iterate(0, i -> i < items.size(), i -> i + step).mapToObj(items::get).toList();
  }

  /** Its size in millions of {@code char}s. */
  public double megabytes() {
    return inputs.stream().mapToLong(input -> input.text().length()).sum() / 1e6;
  }
}
