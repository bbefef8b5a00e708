package example;

import dev.thicket.Grammar;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Uses what a module boundary could break: a bundled grammar, and serialization. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Grammar.bundled("json"));
    }
    Grammar json =
        (Grammar) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Grammar pairs = Grammar.compile("s : s s | 'a' ;");
    System.out.println(json.parse("[1]") + " " + pairs.forest("aaaa").count());
    System.out.println(Grammar.class.getModule().isNamed() ? "module path" : "class path");
  }
}
