package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What a run of the command line gave. */
record Call(int status, String out, String err) {
  static Call of(String... arguments) {
    return withInput("", arguments);
  }

  static Call withInput(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    int status =
        Main.run(new Terminal(in, new PrintWriter(out), new PrintWriter(err), false), arguments);
    return new Call(status, unix(out), unix(err));
  }

  private static String unix(StringWriter text) {
    return text.toString().replace(System.lineSeparator(), "\n");
  }
}
