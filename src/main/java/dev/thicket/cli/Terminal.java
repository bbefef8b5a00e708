package dev.thicket.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The standard streams. Output is UTF-8 whatever the locale.
 *
 * @param isInteractive whether a person is watching
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean isInteractive) {
  static Terminal system() {
    return new Terminal(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        hasTerminal());
  }

  /**
   * JDK 22 to 24 return a console even where there is no terminal. {@code isTerminal} tells the two
   * apart, but JDK 17 lacks it, hence the reflection.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminal() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
