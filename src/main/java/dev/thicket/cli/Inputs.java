package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thicket.Input;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of a command, in order and not yet read. A folder or archive that cannot be listed
 * becomes an input that throws when it is read, so that its error is printed in order.
 */
final class Inputs implements Closeable {
  /** Gives an input's bytes. */
  interface Content {
    byte[] read() throws IOException;
  }

  /** An input, and how many bytes it had. */
  record Loaded(Input input, int bytes) {}

  /**
   * An input that is yet to be read.
   *
   * @param file null unless it is a file of its own, which can be written back
   */
  record Item(String name, Charset encoding, Content content, @Nullable Path file) {
    Loaded load() throws IOException {
      try {
        byte[] bytes = content.read();
        return new Loaded(Input.decode(name, bytes, encoding), bytes.length);
      } catch (IOException failure) {
        throw FileErrors.named(name, failure);
      }
    }
  }

  static final String EVERY_FILE = "**";

  private final String glob;
  private final PathMatcher matcher;
  private final Charset encoding;
  private final InputStream standardInput;
  private final List<Item> items = new ArrayList<>();
  private final List<ZipFile> archives = new ArrayList<>();

  Inputs(String glob, PathMatcher matcher, Charset encoding, InputStream standardInput) {
    this.glob = glob;
    this.matcher = matcher;
    this.encoding = encoding;
    this.standardInput = standardInput;
  }

  List<Item> items() {
    return items;
  }

  void addText(String text) {
    items.add(new Item("text", UTF_8, () -> text.getBytes(UTF_8), null));
  }

  void add(Path path) {
    String name = path.toString();
    String lowerCase = name.toLowerCase(Locale.ROOT);
    int before = items.size();
    try {
      if (name.equals("-")) {
        add("stdin", standardInput::readAllBytes);
      } else if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (lowerCase.endsWith(".zip") || lowerCase.endsWith(".jar")) {
        addArchive(path);
      } else {
        addFile(name, path);
      }
      if (items.size() == before) {
        throw new IOException("no file in it matches the glob " + glob);
      }
    } catch (IOException failure) {
      addFailure(name, failure);
    }
  }

  @Override
  public void close() throws IOException {
    for (ZipFile archive : archives) {
      archive.close();
    }
  }

  private void addFolder(Path folder) throws IOException {
    int first = items.size();
    Path real = folder.toRealPath();
    Files.walkFileTree(
        real,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            Path inside = real.relativize(file);
            if (matcher.matches(inside) && Files.isRegularFile(file)) {
              addFile(folder.resolve(inside).toString(), file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            addFailure(file.toString(), failure);
            return FileVisitResult.CONTINUE;
          }
        });
    items.subList(first, items.size()).sort(Comparator.comparing(Item::name));
  }

  private void addArchive(Path path) throws IOException {
    ZipFile archive = open(path);
    archives.add(archive);
    for (ZipEntry entry : Collections.list(archive.entries())) {
      String name = path + "!/" + entry.getName();
      try {
        if (!entry.isDirectory() && matches(entry)) {
          add(name, () -> read(archive, entry));
        }
      } catch (InvalidPathException invalid) {
        addFailure(name, new IOException(invalid.getReason(), invalid));
      }
    }
  }

  /** With no glob this makes no {@code Path}, which fails if the locale cannot encode the name. */
  private boolean matches(ZipEntry entry) {
    return glob.equals(EVERY_FILE) || matcher.matches(Path.of(entry.getName()));
  }

  private static ZipFile open(Path archive) throws IOException {
    try {
      return new ZipFile(archive.toFile());
    } catch (ZipException perhapsForItsNames) {
      // Names that are not UTF-8 are in the zip format's old encoding, which Windows still writes.
      return new ZipFile(archive.toFile(), Charset.forName("IBM437"));
    }
  }

  private static byte[] read(ZipFile archive, ZipEntry entry) throws IOException {
    try (InputStream in = archive.getInputStream(entry)) {
      return in.readAllBytes();
    }
  }

  private void add(String name, Content content) {
    items.add(new Item(name, encoding, content, null));
  }

  private void addFile(String name, Path file) {
    items.add(new Item(name, encoding, () -> Files.readAllBytes(file), file));
  }

  private void addFailure(String name, IOException failure) {
    add(
        name,
        () -> {
          throw failure;
        });
  }
}
