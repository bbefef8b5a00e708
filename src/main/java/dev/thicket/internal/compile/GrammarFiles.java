package dev.thicket.internal.compile;

import dev.thicket.internal.base.text.Decoder;
import dev.thicket.internal.base.text.Folder;
import dev.thicket.internal.base.text.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grammar on disk and the files beside it. It remembers each one that is read. */
public final class GrammarFiles implements Folder {
  private final Path file;
  private final Charset encoding;
  private final Source root;
  private final Map<String, Source> beside = new HashMap<>();

  public GrammarFiles(Path file, Charset encoding) throws IOException {
    this.file = file;
    this.encoding = encoding;
    root = read(file);
  }

  @Override
  public @Nullable Source find(String name) throws IOException {
    Path path = file.resolveSibling(name);
    if (!beside.containsKey(name) && Files.isRegularFile(path)) {
      beside.put(name, read(path));
    }
    return beside.get(name);
  }

  /** The grammar's file, with the other files that have been read so far. */
  Origin origin() {
    return new Origin(root, beside, List.of());
  }

  private Source read(Path path) throws IOException {
    return Decoder.decodeGrammar(path.toString(), Files.readAllBytes(path), encoding);
  }
}
