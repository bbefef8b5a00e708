package dev.thicket;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.Origin;
import dev.thicket.internal.compile.SharedCompilation;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What stands for a {@link Grammar} in a stream: its text and options, and no tables. Users store
 * it, so every later release must read it. The name of this class and its serialVersionUID never
 * change, and a new layout gets a new version, which is read beside the old ones.
 *
 * <p>Version 1 is this, where a count is an int and the rest are strings, except callbacks:
 *
 * <pre>
 * version
 * name text                  the root
 * count (key name text)*     the files beside it
 * count subject*
 * count (name value)*        the options, as {@link StoredOptions} has them
 * fingerprint                of the callbacks; empty if there are none
 * </pre>
 */
final class SerialForm implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private static final int VERSION = 1;

  private transient Origin origin;
  private transient SortedMap<String, Object> options;

  /** Known only to a form that was read. */
  private transient String fingerprint = "";

  SerialForm(Origin origin, SortedMap<String, Object> options) {
    this.origin = origin;
    this.options = options;
  }

  @Serial
  private void writeObject(ObjectOutputStream out) throws IOException {
    // A callback may lead back to its grammar, which must not start another digest.
    String digest = out instanceof DigestStream ? "" : digestCallbacks();
    out.defaultWriteObject();
    out.writeInt(VERSION);
    write(origin.root(), out);
    out.writeInt(origin.beside().size());
    for (Map.Entry<String, Source> file : new TreeMap<>(origin.beside()).entrySet()) {
      out.writeObject(file.getKey());
      write(file.getValue(), out);
    }
    out.writeInt(origin.subjects().size());
    for (String subject : origin.subjects()) {
      out.writeObject(subject);
    }
    out.writeInt(options.size());
    for (Map.Entry<String, Object> option : options.entrySet()) {
      out.writeObject(option.getKey());
      out.writeObject(option.getValue());
    }
    out.writeObject(digest);
  }

  private static void write(Source source, ObjectOutputStream out) throws IOException {
    out.writeObject(source.name());
    out.writeObject(source.text());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    int version = in.readInt();
    if (version != VERSION) {
      throw tooNew("version " + version + " of the serial form", null);
    }
    Source root = readSource(in);
    Map<String, Source> beside = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      beside.put(read(String.class, in), readSource(in));
    }
    List<String> subjects = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      subjects.add(read(String.class, in));
    }
    origin = new Origin(root, beside, subjects);
    options = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      options.put(read(String.class, in), read(Object.class, in));
    }
    fingerprint = read(String.class, in);
  }

  private static Source readSource(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    return new Source(read(String.class, in), read(String.class, in));
  }

  private static <T> T read(Class<T> type, ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    Object found = in.readObject();
    if (!type.isInstance(found)) {
      throw new InvalidObjectException("the stored grammar is damaged");
    }
    return type.cast(found);
  }

  @Serial
  private Object readResolve() throws InvalidObjectException {
    // Two copies of a callback are never equal. So callbacks are compared by their classes, which
    // tells class loaders apart, and by the fingerprint, which covers the values they captured.
    Map<String, Object> comparable = new HashMap<>(options);
    comparable.replaceAll((name, value) -> value instanceof String ? value : value.getClass());
    try {
      Options restored = StoredOptions.fromPairs(options);
      return SharedCompilation.grammar(
          List.of(origin, comparable, fingerprint),
          shared -> Grammar.compile(origin, restored, shared));
    } catch (GrammarException refused) {
      throw invalid("the stored grammar does not compile:\n" + refused.getMessage(), refused);
    }
  }

  static InvalidObjectException tooNew(String what, @Nullable Exception cause) {
    return invalid(
        "the stored grammar has "
            + what
            + ", which this release of Thicket does not know; "
            + "read it with the release that wrote it, or a later one",
        cause);
  }

  private static InvalidObjectException invalid(String message, @Nullable Exception cause) {
    InvalidObjectException invalid = new InvalidObjectException(message);
    invalid.initCause(cause);
    return invalid;
  }

  private String digestCallbacks() throws IOException {
    if (options.values().stream().allMatch(String.class::isInstance)) {
      return "";
    }
    MessageDigest digest = sha256();
    try (DigestStream out = new DigestStream(digest)) {
      for (Map.Entry<String, Object> option : options.entrySet()) {
        try {
          out.writeObject(option.getValue());
        } catch (NotSerializableException culprit) {
          throw new NotSerializableException(
              "the callback bound to "
                  + option.getKey().replaceFirst("^" + StoredOptions.PARSER, "")
                  + (option.getValue() instanceof Serializable
                      ? " holds a " + culprit.getMessage() + ", which is not Serializable"
                      : " is not Serializable; cast a lambda to its type & Serializable"));
        }
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM must have SHA-256", e);
    }
  }

  private static final class DigestStream extends ObjectOutputStream {
    DigestStream(MessageDigest digest) throws IOException {
      super(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
  }
}
