package dev.thicket.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a file a new text, all at once or not at all. The file keeps its encoding, its byte-order
 * mark, its permissions and its owner, and a symbolic link to it stays a link.
 */
final class FileReplacer {
  private static final String MARK = "\uFEFF";

  /** The mark of UTF-32LE begins with that of UTF-16LE, so it is looked for first. */
  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");

  private FileReplacer() {}

  static void replace(Inputs.Item item, String oldText, String newText) throws IOException {
    Path named = item.file();
    if (named == null || !Files.isRegularFile(named)) {
      throw new IOException("--write changes only files, and no archive, text or standard input");
    }
    Path file = named.toRealPath();
    byte[] old = Files.readAllBytes(file);
    Charset marked = markedEncoding(old);
    Charset encoding = marked == null ? item.encoding() : marked;
    String mark = marked == null ? "" : MARK;
    if (!encode(mark + oldText, encoding).equals(ByteBuffer.wrap(old))) {
      throw new IOException(
          "not rewritten: it has changed since it was read, or "
              + encoding
              + " would not give its other bytes back");
    }
    ByteBuffer bytes = encode(mark + newText, encoding);
    try {
      write(file, bytes);
    } catch (FileSystemException failure) { // It names the temporary file, which nobody knows.
      throw new IOException("not rewritten: " + FileErrors.reason(failure), failure);
    }
  }

  private static @Nullable Charset markedEncoding(byte[] bytes) {
    for (String name : MARKED) {
      byte[] mark = MARK.getBytes(Charset.forName(name));
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return Charset.forName(name);
      }
    }
    return null;
  }

  private static ByteBuffer encode(String text, Charset encoding) throws IOException {
    // With no mark this is read as big-endian, but its encoder would add a mark.
    Charset exact = encoding.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : encoding;
    try {
      return exact.newEncoder().encode(CharBuffer.wrap(text));
    } catch (CharacterCodingException | UnsupportedOperationException unmappable) {
      throw new IOException(
          "not rewritten: the new text cannot be written in " + encoding, unmappable);
    }
  }

  private static void write(Path file, ByteBuffer bytes) throws IOException {
    Path temporary = Files.createTempFile(file.getParent(), ".thicket", ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
        while (bytes.hasRemaining()) {
          channel.write(bytes);
        }
        channel.force(false);
      }
      copyOwnership(file, temporary);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void copyOwnership(Path from, Path to) throws IOException {
    PosixFileAttributeView target = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (target == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributes present = target.readAttributes();
    if (!wanted.group().equals(present.group())) {
      target.setGroup(wanted.group());
    }
    if (!wanted.owner().equals(present.owner())) {
      target.setOwner(wanted.owner());
    }
    if (to.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      // The whole mode also has the set-user-ID, set-group-ID and sticky bits.
      Files.setAttribute(to, "unix:mode", Files.getAttribute(from, "unix:mode"));
    } else {
      target.setPermissions(wanted.permissions());
    }
  }
}
