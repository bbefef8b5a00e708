package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Decoder;
import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A grammar and the places where the files that it names are looked for. It remembers each one that
 * is read.
 */
public final class GrammarFiles implements Folder {
  /** Where Maven's plug-in for ANTLR keeps the grammars that others import. */
  private static final String IMPORTS = "imports";

  private record Directory(Path path, Charset encoding) implements Folder {
    @Override
    public @Nullable Source find(String name) throws IOException {
      Path file = path.resolve(name);
      return Files.isRegularFile(file) ? read(file, encoding) : null;
    }
  }

  /** The resources of a class whose names begin with a prefix. */
  private record Resources(Class<?> anchor, String prefix, Charset encoding) implements Folder {
    @Override
    public @Nullable Source find(String name) throws IOException {
      return readResource(anchor, prefix + name, encoding);
    }
  }

  private final Source root;

  /** In the order of the search. */
  private final List<Folder> places = new ArrayList<>();

  private final Map<String, Source> found = new HashMap<>();

  private GrammarFiles(Source root) {
    this.root = root;
  }

  /** A file on disk. Others are beside it, in a library, or in {@code src/main/antlr4/imports}. */
  public static GrammarFiles onDisk(Path file, List<Path> libraries, Charset encoding)
      throws IOException {
    GrammarFiles files = new GrammarFiles(read(file, encoding));
    files.places.add(new Directory(file.resolveSibling(""), encoding));
    files.addFolders(libraries, encoding);
    for (Path above = file.toAbsolutePath().normalize().getParent();
        above != null;
        above = above.getParent()) {
      if (above.endsWith("main/antlr4") || above.endsWith("test/antlr4")) {
        files.addFolders(List.of(above.resolve(IMPORTS)), encoding);
      }
    }
    return files;
  }

  /**
   * A resource. Others are beside it, in a library, or in {@code imports} at the top of the class
   * path.
   */
  public static GrammarFiles onClassPath(
      Class<?> anchor, String name, List<Path> libraries, Charset encoding) throws IOException {
    Source root = readResource(anchor, name, encoding);
    if (root == null) {
      throw new NoSuchFileException(
          name,
          null,
          "no such resource for "
              + anchor.getName()
              + "; a name without a leading '/' is in the package of that class"
              + (anchor.getModule().isNamed()
                  ? ", and the module must open the resource's package"
                  : ""));
    }
    GrammarFiles files = new GrammarFiles(root);
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    files.places.add(new Resources(anchor, folder, encoding));
    files.addFolders(libraries, encoding);
    files.places.add(new Resources(anchor, "/" + IMPORTS + "/", encoding));
    return files;
  }

  /** A text. Others are among the given ones, whose names may have folders, or in a library. */
  public static GrammarFiles inMemory(
      Source root, List<Source> others, List<Path> libraries, Charset encoding) {
    GrammarFiles files = new GrammarFiles(root);
    for (Source other : others) {
      files.found.putIfAbsent(Readers.withoutFolder(other.name()), other);
    }
    files.addFolders(libraries, encoding);
    return files;
  }

  private void addFolders(List<Path> folders, Charset encoding) {
    for (Path folder : folders) {
      places.add(new Directory(folder, encoding));
    }
  }

  @Override
  public @Nullable Source find(String name) throws IOException {
    for (int i = 0; i < places.size() && !found.containsKey(name); i++) {
      Source source = places.get(i).find(name);
      if (source != null) {
        found.put(name, source);
      }
    }
    return found.get(name);
  }

  /** The grammar's file, with the other files that have been read so far. */
  Origin origin() {
    return new Origin(root, found, List.of());
  }

  private static Source read(Path path, Charset encoding) throws IOException {
    return Decoder.decodeGrammar(path.toString(), Files.readAllBytes(path), encoding);
  }

  private static @Nullable Source readResource(Class<?> anchor, String name, Charset encoding)
      throws IOException {
    try (InputStream in = anchor.getResourceAsStream(name)) {
      return in == null ? null : Decoder.decodeGrammar(name, in.readAllBytes(), encoding);
    }
  }
}
